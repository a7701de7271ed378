main:   if lsb goto one else goto two
done:   halt
        .overlay first
one:    r1 = 1
@spin:  cnt--, if cnt != 0 goto @spin else goto done
        .overlay second
two:    r1 = 2
        r2 = 2
        r3 = 2
        r4 = 2
        r5 = 2, goto done
