from ilstq.cli.fet_cl import main

main()
