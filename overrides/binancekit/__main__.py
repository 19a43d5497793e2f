from binancekit.cli import main

main()
