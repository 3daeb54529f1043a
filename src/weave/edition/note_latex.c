/* A note is text. Only mathematics that this grammar accepts reaches LaTeX as
 * it was typed, so a note can neither run a command nor stop the book. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "formula/signs.h"
#include "support/display.h"
#include "support/latex.h"
#include "support/words.h"
#include "weave/edition/notes.h"

enum { DEEPEST = 8, LONGEST_MATHS = 300, LONGEST_WORD = 24 };

/* Those of the first list may be a script without braces. */
static const char symbols[] =
    "alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu"
    " nu xi pi rho sigma tau phi varphi chi psi omega Gamma Delta Theta Lambda"
    " Pi Sigma Phi Psi Omega infty partial circ prime";
static const char signs[] =
    "ln log exp sin cos tan min max lim sum prod int times cdot pm mp approx"
    " sim equiv propto ne neq le leq ge geq ll gg to rightarrow Rightarrow"
    " ldots cdots quad";

static bool take_one_of(const char **s, const char *list)
{
    size_t length = 1;
    while (**s == '\\' && isalpha((unsigned char)(*s)[length]))
        length++;
    if (length == 1)
        return false;
    bool found = word_part_in_list(*s + 1, length - 1, list, " ");
    *s += found ? length : 0;
    return found;
}

static bool take_character(const char **s, const char *others)
{
    bool found = isalnum((unsigned char)**s) || (**s && strchr(others, **s));
    *s += found;
    return found;
}

static bool read_sequence(const char **s, int depth);

static bool read_argument(const char **s, int depth)
{
    *s += strspn(*s, " ");
    if (latex_take(s, "{"))
        return read_sequence(s, depth + 1) && latex_take(s, "}");
    return take_character(s, "*") || take_one_of(s, symbols);
}

static bool read_bracket(const char **s)
{
    return !isalnum((unsigned char)**s) && take_character(s, "()[]|.");
}

/* Takes a command that has arguments, and returns how many; or else 0. */
static int take_command(const char **s)
{
    if (take_one_of(s, "pd"))
        return 3;
    if (take_one_of(s, "frac tfrac dfrac"))
        return 2;
    return latex_take(s, "\\sqrt[3]") ||
           take_one_of(s, "sqrt dot bar hat mathrm");
}

static bool read_atom(const char **s, int depth)
{
    int arguments = take_command(s);
    for (int i = 0; i < arguments; i++)
        if (!read_argument(s, depth))
            return false;
    if (arguments)
        return true;
    if (latex_take(s, "\\left"))
        return read_bracket(s) && read_sequence(s, depth + 1) &&
               latex_take(s, "\\right") && read_bracket(s);
    if (latex_take(s, "\\text{")) {
        while (take_character(s, " .,-/()"))
            continue;
        return latex_take(s, "}");
    }
    return take_character(s, "+-=<>/()[]|.,;:!") || take_one_of(s, signs) ||
           latex_take(s, "\\,") || latex_take(s, "\\ ") ||
           latex_take(s, "\\%") || read_argument(s, depth);
}

/* At most one of each; primes count as the superscript. */
static bool read_scripts(const char **s, int depth)
{
    bool above = false, below = false;
    *s += strspn(*s, " ");
    while (**s && strchr("^_'", **s)) {
        char mark = *(*s)++;
        bool *used = mark == '_' ? &below : &above;
        if (*used || (mark != '\'' && !read_argument(s, depth)))
            return false;
        *s += mark == '\'' ? strspn(*s, "'") : 0;
        *s += strspn(*s, " ");
        *used = true;
    }
    return true;
}

static bool read_sequence(const char **s, int depth)
{
    *s += strspn(*s, " ");
    while (**s && **s != '}') {
        const char *ahead = *s;
        if (latex_take(&ahead, "\\right"))
            break;
        if (depth > DEEPEST || !read_atom(s, depth) || !read_scripts(s, depth))
            return false;
    }
    return true;
}

/* The length of $...$ at s, or 0. Sums of money, as in "$5 or $6", are not. */
static size_t dollars_at(const char *s)
{
    const char *end = *s == '$' ? s + 1 + strcspn(s + 1, "$\n") : s;
    bool encloses = end > s + 1 && *end == '$' && s[1] != ' ' &&
                    end[-1] != ' ' && !isdigit((unsigned char)end[1]);
    return encloses ? (size_t)(end - s) + 1 : 0;
}

static bool add_maths(text *out, const char *s, size_t length,
                      const char *where, text *remarks)
{
    char *maths = text_format("%.*s", (int)length - 2, s + 1);
    const char *at = maths;
    bool ok = length <= LONGEST_MATHS && read_sequence(&at, 0) && !*at;
    if (ok)
        text_addf(out, "\\notemaths{%s}", maths);
    else
        text_addf(remarks,
                  "%s: $%.60s$ is printed as it was typed; "
                  "doc/manual/editions.md lists the mathematics that a note "
                  "may hold\n",
                  where, maths);
    free(maths);
    return ok;
}

/* A long word, such as an address, may break after any few characters. */
static void add_word(text *out, const char *s, size_t length)
{
    for (const char *end = s + length, *next = s; s < end; s = next) {
        for (const char *peek = s; next < end; next = peek) {
            uint32_t code = display_next(&peek);
            bool is_accent = code >= 0x300 && code <= 0x36F;
            if (length > LONGEST_WORD && next - s >= 4 && !is_accent)
                break;
        }
        char *part = text_format("%.*s", (int)(next - s), s);
        latex_add(out, part);
        text_add(out, next < end ? "\\notebreak{}%\n" : "");
        free(part);
    }
}

void note_add_latex(text *out, const char *words, const char *where,
                    text *remarks)
{
    for (const char *s = words; *s;) {
        size_t length = dollars_at(s);
        if (*s == ' ' || *s == '\n') {
            text_add(out, *s == ' ' ? "{}\n" : "\\par\n");
            length = 1;
        } else if (!length || !add_maths(out, s, length, where, remarks)) {
            length = 1 + strcspn(s + 1, " \n$");
            add_word(out, s, length);
        }
        s += length;
    }
    if (latex_lacks_in(words).character)
        text_addf(remarks,
                  "%s: the book's fonts lack a character of this note, which "
                  "is printed as its code\n",
                  where);
}
