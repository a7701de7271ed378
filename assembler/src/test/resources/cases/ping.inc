        .include "pong.inc"
