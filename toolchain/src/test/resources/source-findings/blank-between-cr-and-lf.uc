nop 
halt