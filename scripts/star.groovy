obstacle < polar 9+2*sin(5*t) >; energy 20; solve; plot
