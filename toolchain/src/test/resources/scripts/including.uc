        .include "gains.txt"
        .include "scale.uc"
