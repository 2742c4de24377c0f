// How loud the five-pointed star's echo is at one point, over 200 energies.
obstacle < polar 9+2*sin(5*t) >
source -20, -10
table = study('response.csv', E: linspace(10.1, 30, 200)) {
    energy E
    record level: scattered(0, 20).abs()
}
plot 'response.png', table, ylabel: '|scattered field| at (0, 20)', width: 800
