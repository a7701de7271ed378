        goto one
        .overlay first
one:    r1 = 1
end1:   halt
        .overlay second
        .global two, end1, end2
two:    r1 = 2
end2:   halt
