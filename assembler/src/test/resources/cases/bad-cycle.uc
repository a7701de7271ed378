        .include "ping.inc"
