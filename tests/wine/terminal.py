"""Runs a command in a terminal, types some lines into it, and prints the words that the terminal shows.

Usage: terminal.py linux|windows TYPED COMMAND...

Wine's console redraws with escape sequences, so the layout cannot be compared, only the words.
"""

import fcntl
import os
import pty
import re
import signal
import struct
import sys
import termios
import time
import tty

ESCAPE_SEQUENCE = re.compile(r"\x1b(\[[0-9;?]*[A-Za-z]|\][^\x07]*\x07|[=>])")
END_OF_INPUT = {"linux": "\x04", "windows": "\x1a\r"}

# A program does not say when it is ready to read.
SECONDS_TO_START = 20
SECONDS_TO_FINISH = 120


def read_to_end(terminal):
    shown = b""
    try:
        while chunk := os.read(terminal, 4096):
            shown += chunk
    except OSError:
        pass  # This is how Linux reports that the other side has closed.
    return shown.decode(errors="replace")


def prepare_terminal():
    rows, columns = 100, 200
    fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))

    # Ctrl+Z must reach the program, and not suspend it.
    settings = termios.tcgetattr(0)
    settings[tty.LFLAG] &= ~termios.ISIG
    termios.tcsetattr(0, termios.TCSANOW, settings)


def main(side, typed, *command):
    child, terminal = pty.fork()
    if child == 0:
        prepare_terminal()
        os.execvp(command[0], command)

    signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
    signal.alarm(SECONDS_TO_FINISH)
    if typed:
        time.sleep(SECONDS_TO_START)
        os.write(terminal, (typed.replace("\n", "\r") + "\r" + END_OF_INPUT[side]).encode())

    screen = ESCAPE_SEQUENCE.sub(" ", read_to_end(terminal)).replace("^Z", "")
    print("\n".join(screen.split()))
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


sys.exit(main(*sys.argv[1:]))
