#!/bin/sh
# Prints the notices for the libraries inside eoslab-portable, from the licence
# files of the Debian packages that it is linked with. It fails if one is missing.
# LICENCE_PATH lists folders to search before /usr/share.
set -eu

# shared NAME: the path of that file, in the first folder that has it.
shared() (
    IFS=:
    for folder in ${LICENCE_PATH:-} /usr/share; do
        [ ! -s "$folder/$1" ] || { echo "$folder/$1" && exit; }
    done
    echo "The portable program's notices need /usr/share/$1" >&2
    exit 1
)

# source_of PACKAGE: its source package, as NAME=VERSION. build-aux/unpack
# records that for the packages that dpkg does not know.
source_of() {
    if record=$(shared "sources/$1" 2>/dev/null); then
        cat "$record"
    else
        # shellcheck disable=SC2016 # the variables are dpkg's
        dpkg-query -W -f '${source:Package}=${source:Version}\n' "$1" | sed 1q | grep .
    fi
}

# section TITLE NAME
section() {
    file=$(shared "$2")
    printf '\n======== %s ========\n\n' "$1"
    cat "$file"
}

# library TITLE PACKAGE
library() {
    source=$(source_of "$2")
    section "$1 ($source)" "doc/$2/copyright"
}

glibc=$(source_of libc6-dev)
libcsv=$(source_of libcsv-dev)
cat <<END

This file contains the GNU C Library, libcsv, ncurses with its terminal
descriptions, Jansson and utf8proc. Their notices follow. It also contains parts
of libgcc, under the GCC Runtime Library Exception, which asks for no notice.

The GNU C Library and libcsv, and their use here, are covered by the GNU Lesser
General Public License, version 2.1 or later, which is printed last. Its section
6 obliges whoever hands out this file to let you change it for your own use, and
reverse engineer it to debug your changes; and to give or offer you

  - the source of those two libraries, which on the system that built it is
        apt-get source $glibc $libcsv
  - the source of eoslab that it was built from, so that you can link it again.

To link it with a libcsv.a or libc.a of your own in FOLDER, run in that source:

    LDFLAGS=-LFOLDER ./bootstrap portable
END
library 'The GNU C Library' libc6-dev
library libcsv libcsv-dev
library ncurses libncurses-dev
library Jansson libjansson-dev
library utf8proc libutf8proc-dev
section 'The GNU Lesser General Public License' common-licenses/LGPL-2.1
