from statik.cli import main

main()
