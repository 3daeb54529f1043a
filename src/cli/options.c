#include "cli/options.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "support/names.h"
#include "support/words.h"

/* Those that are not a problem's inputs. */
static const option_spec other_specs[OPTION_COUNT] = {
    [OPT_FLUIDS] = {"--fluids", NULL, "FILE",
                    "your own table of fluids: name,Tc,Pc,omega,...", false},
    [OPT_FROM] = {"--from", NULL, "T", "the lowest temperature", false},
    [OPT_TO] = {"--to", NULL, "T", "the highest temperature", false},
    [OPT_POINTS] = {"--points", NULL, "N", "how many temperatures", false},
    [OPT_INPUT] = {"--input", NULL, "FILE",
                   "a table with columns such as T, P; - is standard input",
                   false},
    [OPT_OUTPUT] = {"-o", "--output", "FILE", "where to write the result",
                    false},
    [OPT_WINDOW] = {"--window", NULL, NULL, "open the plot in a window", false},
    [OPT_WORKING] = {"--working", NULL, "FILE",
                     "your notes or script, to mark line by line", false},
    [OPT_MEANS] = {"--means", NULL, "NAME=QUANTITY",
                   "what a column or a variable is; repeatable", true},
    [OPT_GIVEN] = {"--given", NULL, "NAME=VALUE",
                   "your own earlier value, to carry forward; repeatable",
                   true},
    [OPT_HINT] = {"--hint", NULL, "N", "show the first N hints", false},
    [OPT_ID] = {"--id", NULL, "ID",
                "student ID, which selects the fluid and conditions", false},
    [OPT_NAME] = {"--name", NULL, "NAME", "the student's name", false},
    [OPT_COURSE] = {"--course", NULL, "CODE",
                    "the class's code, which gives it variants of its own",
                    false},
    [OPT_PAPER] = {"--paper", NULL, "SIZE", "a4 or letter; default a4", false},
    [OPT_WORK] = {"--work", NULL, "FILE",
                  "the work file (default ~/eoslab-work.txt)", false},
    [OPT_LABS] = {"--labs", NULL, "FOLDER",
                  "your own labs, in place of the kit's", false},
    [OPT_ROSTER] = {"--roster", NULL, "FILE",
                    "the class, so that everyone has a row", false},
    [OPT_ID_COLUMN] = {"--id-column", NULL, "HEADING",
                       "the roster's column of student IDs", false},
    [OPT_GRADEBOOK] = {"--gradebook", NULL, "FILE",
                       "also write the marks for the roster's system to import",
                       false},
    [OPT_ASSIGNMENT] = {"--assignment", NULL, "TITLE",
                        "the gradebook's column for them", false},
    [OPT_ALL] = {"--all", NULL, NULL,
                 "also density, H, S, Cp and more; in the book, its code",
                 false},
    [OPT_UNITS] = {"--units", NULL, "LIST",
                   "units to show: si, english, or such as kPa,C,kg", false},
    [OPT_JSON] = {"--json", NULL, NULL, "JSON, in SI units except for a plot",
                  false},
    [OPT_CSV] = {"--csv", NULL, NULL, "CSV, in SI units except for a plot",
                 false},
    [OPT_ASCII] = {"--ascii", NULL, NULL,
                   "no Greek or braille, for a font that lacks them", false},
    [OPT_HELP] = {"--help", "-h", NULL, "this help", false},
    [OPT_VERSION] = {"--version", NULL, NULL, "the version", false},
};

static bool is_input(option which)
{
    return (int)which < INPUT_COUNT;
}

const option_spec *option_spec_of(option which)
{
    return is_input(which) ? &input_specs[which].option : &other_specs[which];
}

dimension option_dimension(option which)
{
    if (is_input(which))
        return input_specs[which].way[0];
    return which == OPT_FROM || which == OPT_TO ? TEMPERATURE : PURE_NUMBER;
}

/* --fluids is listed among the inputs, before --mix. */
option option_listed(int place)
{
    if (place == OPT_MIX)
        return OPT_FLUIDS;
    return (option)(place > OPT_MIX && place <= OPT_FLUIDS ? place - 1 : place);
}

bool option_set_has(option_set set, option which)
{
    for (; *set != OPTION_COUNT; set++)
        if (*set == (int)which ||
            (is_input(which) && *set == (int)EVERY(input_specs[which].part)))
            return true;
    return false;
}

/* As in -T300, -Tc=591 and -ofig/a.png; but not in -T*S_dep or -PV/R. */
static bool has_attached_value(const char *word)
{
    if (word[1] == 'o' || word[strcspn(word, "=(^*/+ ")] == '=')
        return true;
    return strchr("TPVHSU", word[1]) && !strchr("*/^(", word[2]) &&
           !isalpha((unsigned char)word[2]);
}

/* -0.15, -(1+2), -ln(2) and -a/V are values. */
static bool is_option(const char *word)
{
    if (word[0] != '-' || word[1] == '-')
        return word[0] == '-' && word[2];
    return isalpha((unsigned char)word[1]) &&
           (!strpbrk(word, "(^*/+ ") || has_attached_value(word));
}

/* OPTION_COUNT if the word does not begin with an option of that length. */
static option option_named(const char *word, size_t length)
{
    option which = 0;
    while (which < OPTION_COUNT &&
           !option_is_called(option_spec_of(which), word, length))
        which++;
    return which;
}

static bool explain_unknown(const char *word, failure *why)
{
    char typed[64];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(word, "="), word);
    suggestion guess = {.typed = typed};
    for (int place = 0; place < OPTION_COUNT; place++)
        suggestion_offer(&guess, option_spec_of(option_listed(place))->name);
    return failure_set(why, FAILURE_BAD_INPUT,
                       "unknown option %s; %s`eoslab --help` lists them", typed,
                       suggestion_words(&guess).text);
}

/* With no value after it, -P2 is -P 2. `next` is the word after, or NULL. */
static bool means_two(option which, const char *word, const char *next)
{
    return (which == OPT_T2 || which == OPT_P2 || which == OPT_V2) &&
           word[1] != '-' && !strchr(word, '=') && (!next || is_option(next));
}

/* Understands --eos=pr and -T500 too. */
static bool identify(const char *word, const char *next, option *which,
                     const char **attached, failure *why)
{
    size_t length = strcspn(word, "=");
    *which = option_named(word, length);
    if (*which == OPTION_COUNT || means_two(*which, word, next)) {
        length = strlen("-T");
        *which = option_named(word, length);
        /* Only a file's name runs on in letters: -Tc is not -T c. */
        if (*which == OPTION_COUNT ||
            (*which != OPT_OUTPUT && isalpha((unsigned char)word[length])))
            return explain_unknown(word, why);
    }
    *attached = NULL;
    if (word[length])
        *attached = word + length + (word[length] == '=');
    return true;
}

/* Moves *argv on to the option's value, if that is a word of its own. */
static bool read_option(options *o, char ***argv, failure *why)
{
    option which = 0;
    const char *value = NULL, *word = (*argv)[0], *next = (*argv)[1];
    if (!identify(word, next, &which, &value, why))
        return false;
    const option_spec *s = option_spec_of(which);
    if (!s->argument && value)
        return failure_set(why, FAILURE_BAD_INPUT, "%s takes no value",
                           s->name);
    if (s->argument && !value) {
        if (!next || string_starts_with(next, "--"))
            return failure_set(why, FAILURE_BAD_INPUT, "%s needs a value (%s)",
                               s->name, s->help);
        value = next;
        ++*argv;
    }
    if (value && o->value[which] && !s->repeats)
        o->was_replaced[which] |= strcmp(value, o->value[which]) != 0;
    o->value[which] = value ? value : "";
    if (s->repeats) {
        text_addf(&o->joined[which], "%s%s", o->joined[which].length ? ";" : "",
                  o->value[which]);
        o->value[which] = o->joined[which].bytes;
    }
    return true;
}

bool options_read(options *o, int argc, char **argv, failure *why)
{
    bool only_words = false;
    *o = (options){0};
    for (argv += argc > 0; *argv; argv++) {
        if (!only_words && strcmp(*argv, "--") == 0) {
            only_words = true;
        } else if (!only_words && is_option(*argv)) {
            if (!read_option(o, &argv, why))
                return false;
        } else if (o->word_count == MOST_WORDS) {
            return failure_set(why, FAILURE_BAD_INPUT,
                               "there are more than %d words", MOST_WORDS);
        } else {
            o->words[o->word_count++] = *argv;
        }
    }
    return true;
}

void options_free(options *o)
{
    for (size_t i = 0; i < OPTION_COUNT; i++)
        text_free(&o->joined[i]);
}
