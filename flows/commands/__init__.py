"""What each command does and prints. The command line imports one only when it is asked for."""
