#include "cli/options.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "support/names.h"

const option_spec option_specs[OPTION_COUNT] = {
    [OPT_EOS] = {"--eos", "--model", "NAME",
                 "srk (default), pr, als, tcc, sbc, rk, vdw or ideal", false},
    [OPT_FLUID] = {"--fluid", NULL, "NAME",
                   "name, alias, formula or CAS number (default toluene)",
                   false},
    [OPT_TC] = {"--Tc", "--tc", "T",
                "critical temperature, or in a mixture methane=190.4", true},
    [OPT_PC] = {"--Pc", "--pc", "P", "critical pressure, likewise", true},
    [OPT_OMEGA] = {"--omega", NULL, "NUMBER",
                   "acentric factor; with --Tc and --Pc, a new fluid", true},
    [OPT_VC] = {"--Vc", "--vc", "V", "critical volume, which TCC and SBC need",
                true},
    [OPT_A] = {"--a", NULL, "VALUE",
               "a_c, or RK's a with K^0.5; with --b, for Tc and Pc", true},
    [OPT_B] = {"--b", NULL, "V", "the co-volume", true},
    [OPT_MOLAR_MASS] = {"--M", NULL, "VALUE", "molar mass: 44 or 44g/mol",
                        true},
    [OPT_CP] = {"--cp", "--Cp", "FORMULA",
                "ideal-gas Cp in J/(mol K): 29.1, \"R*(3.3+6e-4*T)\"", true},
    [OPT_SLOPE] = {"--m", NULL, "NAME",
                   "SRK's formula for m: soave or graboski", false},
    [OPT_FLUIDS] = {"--fluids", NULL, "FILE",
                    "your own table of fluids: name,Tc,Pc,omega,...", false},
    [OPT_MIX] = {"--mix", NULL, "LIST", "a mixture: methane=0.7,ethane=0.3",
                 false},
    [OPT_BY_MASS] = {"--by-mass", NULL, NULL, "the amounts in --mix are masses",
                     false},
    [OPT_KIJ] = {"--kij", NULL, "PAIR",
                 "methane:ethane=0.01 (K for TCC) or published; repeatable",
                 true},
    [OPT_BETA] = {"--beta", NULL, "PAIR", "TCC's beta_ij, written like --kij",
                  true},
    [OPT_T] = {"-T", "--T", "T",
               "temperature: 500, 500K, 226.85C, \"440.33 F\"", false},
    [OPT_P] = {"-P", "--P", "P",
               "pressure: 10, 10bar, 1e6Pa, 1MPa, 145psia, 1atm", false},
    [OPT_V] = {"-V", "--V", "V", "volume per mole or mass: 0.25, 0.00375m3/kg",
               false},
    [OPT_RHO] = {"--rho", "--density", "DENSITY",
                 "by mass or moles: 133kg/m3, 4mol/L", false},
    [OPT_QUALITY] = {"--quality", NULL, "NUMBER",
                     "the vapour's share of the moles: 0.9 or 90%", false},
    [OPT_H] = {"--H", "-H", "ENERGY",
               "enthalpy, from the ideal gas at 298.15 K and 1 bar", false},
    [OPT_S] = {"--S", "-S", "ENTROPY", "entropy, likewise", false},
    [OPT_U] = {"--U", "-U", "ENERGY", "internal energy, H - PV", false},
    [OPT_MASS] = {"--mass", NULL, "MASS", "how much there is: 4kg, 10lb",
                  false},
    [OPT_MOLES] = {"--moles", NULL, "AMOUNT", "the same in moles: 2, 1.5kmol",
                   false},
    [OPT_VOLUME] = {"--volume", NULL, "VOLUME",
                    "of the whole vessel; with an amount it gives V", false},
    [OPT_FLOW] = {"--flow", NULL, "RATE",
                  "2kg/s or 100kmol/h, which gives the power", false},
    [OPT_T2] = {"--T2", "-T2", "T", "temperature of the second state", false},
    [OPT_P2] = {"--P2", "-P2", "P",
                "pressure of the second state, or of an outlet", false},
    [OPT_V2] = {"--V2", "-V2", "V", "its volume: per mole, per mass or in all",
                false},
    [OPT_EFFICIENCY] = {"--efficiency", NULL, "NUMBER",
                        "isentropic efficiency: 0.8 or 80% (default 1)", false},
    [OPT_DEVICE] = {"--device", NULL, "NAME",
                    "valve, compressor, turbine, piston or change", false},
    [OPT_FROM] = {"--from", NULL, "T", "the lowest temperature", false},
    [OPT_TO] = {"--to", NULL, "T", "the highest temperature", false},
    [OPT_POINTS] = {"--points", NULL, "N", "how many temperatures", false},
    [OPT_INPUT] = {"--input", NULL, "FILE",
                   "a table with columns such as T, P; - is standard input",
                   false},
    [OPT_OUTPUT] = {"-o", "--output", "FILE", "where to write the result",
                    false},
    [OPT_WINDOW] = {"--window", NULL, NULL, "open the plot in a window", false},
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
                 "more: density, H, S, Cp and the rest; in the book, its code",
                 false},
    [OPT_UNITS] = {"--units", NULL, "LIST",
                   "units to show: si, english, or such as kPa,C,kg", false},
    [OPT_JSON] = {"--json", NULL, NULL, "JSON in SI units", false},
    [OPT_CSV] = {"--csv", NULL, NULL, "CSV in SI units", false},
    [OPT_ASCII] = {"--ascii", NULL, NULL,
                   "no Greek or braille, for a font that lacks them", false},
    [OPT_HELP] = {"--help", "-h", NULL, "this help", false},
    [OPT_VERSION] = {"--version", NULL, NULL, "the version", false},
};

/* -0.15, -(1+2) and -ln(2) are values. */
static bool is_option(const char *word)
{
    if (word[0] != '-' || word[1] == '-')
        return word[0] == '-' && word[2];
    bool is_function = isalpha((unsigned char)word[1]) && word[1] != 'o' &&
                       strpbrk(word, "(^") && !strchr("TPV", word[1]);
    return isalpha((unsigned char)word[1]) && !is_function;
}

static bool is_spelt(const char *name, const char *word, size_t length)
{
    return name && strlen(name) == length && strncmp(name, word, length) == 0;
}

/* Understands --eos=pr and -T500 too. `next` is the word after, or NULL. */
static bool identify(const char *word, const char *next, option *which,
                     const char **attached, failure *why)
{
    size_t length = strcspn(word, "=");
    char typed[64];
    snprintf(typed, sizeof typed, "%.*s", (int)length, word);
    suggestion guess = {.typed = typed};
    for (int pass = 0; pass < 2; pass++, length = 2) {
        for (*which = 0; *which < OPTION_COUNT; ++*which) {
            const option_spec *s = &option_specs[*which];
            bool two_bar = *which >= OPT_T2 && *which <= OPT_V2 &&
                           word[1] != '-' && !word[length] &&
                           (!next || is_option(next));
            suggestion_offer(&guess, s->name);
            if (two_bar ||
                !(is_spelt(s->name, word, length) ||
                  is_spelt(s->other_name, word, length)) ||
                (pass && *which != OPT_OUTPUT &&
                 isalpha((unsigned char)word[2])))
                continue;
            *attached =
                word[length] ? word + length + (word[length] == '=') : NULL;
            return true;
        }
    }
    return failure_set(why, FAILURE_BAD_INPUT,
                       "unknown option %s; %s%s%s`eoslab --help` lists them",
                       typed, guess.best ? "did you mean " : "",
                       guess.best ? guess.best : "", guess.best ? "? " : "");
}

static bool read_option(options *o, char ***argv, failure *why)
{
    option which = 0;
    const char *value = NULL, *word = **argv;
    if (!identify(word, (*argv)[1], &which, &value, why))
        return false;
    const option_spec *s = &option_specs[which];
    if (!s->argument && value)
        return failure_set(why, FAILURE_BAD_INPUT, "%s takes no value",
                           s->name);
    if (s->argument && !value &&
        (!(*argv)[1] || strncmp((*argv)[1], "--", 2) == 0))
        return failure_set(why, FAILURE_BAD_INPUT, "%s needs a value (%s)",
                           s->name, s->help);
    o->value[which] = !s->argument ? "" : value ? value : *++*argv;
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
