# Lists, as C strings for src/weave/values/requests.c, the values that the book's text
# asks for by a command. Each must stand within one line.

function request(words) {
    if (!seen[words]++)
        print "\"" words "\","
}

/^\\answer\{/ {
    count = split($0, part, /\}\{|\}$/)
    request("answer " part[count - 2] " " part[count - 1])
}

{
    for (s = $0; match(s, /\\(val|qty)\{(check|constants) [^}]*/); s = substr(s, RSTART + RLENGTH))
        request(substr(s, RSTART + 5, RLENGTH - 5))
}
