// An environment file of the Acoustics Toolbox: the loss along a line, and the same with the modes added in energy.
environment '../bay.env'
pointSource 0, -10, 0
tolerance 1e-4
ranges = linspace(20, 3000, 600)
losses = [coherent: transmissionLoss(ranges, -20), incoherent: transmissionLoss(ranges, -20, coherent: false)]
plot 'bay.png', ranges, losses, xlabel: 'range (m)', ylabel: 'transmission loss (dB)'
