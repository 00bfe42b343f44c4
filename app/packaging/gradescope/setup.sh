#!/bin/sh
# Gradescope runs this once, when it builds the autograder.
set -eu
tar -C /autograder -xzf /autograder/source/parselens-*-linux-*.tar.gz
