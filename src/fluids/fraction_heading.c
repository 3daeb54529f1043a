#include "fluids/fraction_heading.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "fluids/catalogue.h"
#include "support/names.h"
#include "support/text.h"
#include "support/words.h"
#include "table/heading.h"

static int component_named(const char *name, const eos_system *pair)
{
    const eos_fluid both[] = {pair->component[0].fluid,
                              pair->component[1].fluid};
    const eos_fluid *found =
        catalogue_find(&(catalogue){.fluids = both, .count = 2}, name, NULL);
    return found ? (int)(found - both) : -1;
}

typedef struct wording {
    fraction_heading heading;
    bool liquid, vapour, says_fraction;
    text fluid; /* the words that mean nothing else */
} wording;

static const char *const liquid[] = {"liquid", "liq", "liq.", NULL};
static const char *const vapour[] = {"vapour", "vapor", "vap",
                                     "vap.",   "gas",   NULL};
static const char *const fraction[] = {
    "mole", "mol", "molar", "fraction", "frac", "frac.", "composition", NULL};
static const char *const idle[] = {"of",           "in",       "the",  "phase",
                                   "component",    "exp",      "exp.", "expt",
                                   "experimental", "measured", NULL};

static void take_word(wording *w, const char *word, const eos_system *pair)
{
    int letter = tolower((unsigned char)*word);
    if ((letter == 'x' || letter == 'y') &&
        (!word[1] || (strchr("12", word[1]) && !word[2]) ||
         component_named(word + 1, pair) >= 0)) {
        w->liquid |= letter == 'x';
        w->vapour |= letter == 'y';
        w->says_fraction = true;
        word++;
    }
    if ((*word == '1' || *word == '2') && !word[1]) {
        w->heading.has_number = true;
        w->heading.component = *word - '1';
    } else if (strcmp(word, "%") == 0 || names_match(word, "percent") ||
               names_match(word, "mol%") || names_match(word, "mole%")) {
        w->heading.in_percent = w->says_fraction = true;
    } else if (name_is_one_of(word, liquid)) {
        w->liquid = true;
    } else if (name_is_one_of(word, vapour)) {
        w->vapour = true;
    } else if (name_is_one_of(word, fraction)) {
        w->says_fraction = true;
    } else if (*word && !name_is_one_of(word, idle)) {
        text_addf(&w->fluid, "%s%s", w->fluid.length ? " " : "", word);
    }
}

/* A comma between digits, and most hyphens, are part of a name. */
static void blank_dividers(char *heading)
{
    for (char *s = heading; *s; s++) {
        bool between_digits = s > heading && isdigit((unsigned char)s[-1]) &&
                              isdigit((unsigned char)s[1]);
        if ((*s == ',' && !between_digits) || string_starts_with(s, "-phase"))
            *s = ' ';
    }
}

bool fraction_heading_read(const char *cell, const eos_system *pair,
                           fraction_heading *out)
{
    wording w = {0};
    char *plain = heading_plainly(cell), *rest;
    blank_dividers(plain);
    for (char *word = strtok_r(plain, " ()[]/_:", &rest); word;
         word = strtok_r(NULL, " ()[]/_:", &rest))
        take_word(&w, word, pair);
    *out = w.heading;
    out->of_vapour = w.vapour;
    out->names_fluid = w.fluid.length > 0;
    if (out->names_fluid)
        out->component = component_named(w.fluid.bytes, pair);
    text_free(&w.fluid);
    free(plain);
    return w.liquid != w.vapour && (w.says_fraction || out->names_fluid) &&
           out->component >= 0;
}
