/* --help, from the tables of commands and options. */
#include <string.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "plot/kinds/kinds.h"

/* Those that the command takes, and `more`. Either may be NULL. */
static void print_options(const command *c, option_set more)
{
    print_text("\nOptions:\n");
    for (int place = 0; place < OPTION_COUNT; place++) {
        option which = option_listed(place);
        const option_spec *s = option_spec_of(which);
        if ((c && command_takes(c, which)) ||
            (more && option_set_has(more, which)))
            print_text("  %s %-*s %s\n", s->name, 20 - (int)strlen(s->name),
                       s->argument ? s->argument : "", s->help);
    }
}

static void print_plot_kinds(void)
{
    size_t count;
    const plot_kind *kinds = plot_kinds(&count);
    print_text("\nKinds:\n");
    for (const plot_kind *k = kinds; k < kinds + count; k++)
        print_text("  %-11s %s\n", k->name, k->summary);
    print_text("\nThese take a range, or a number of curves:\n");
    for (const plot_kind *k = kinds; k < kinds + count; k++) {
        if (!k->takes_from && !k->most_curves)
            continue;
        print_text("  %-11s%s%s", k->name, k->takes_from ? " --from" : "",
                   k->takes_to ? " --to" : "");
        if (k->most_curves > 1)
            print_text(" --points, up to %d", k->most_curves);
        else if (k->most_curves == 1)
            print_text(" only --points 1, for one curve in place of three");
        print_text("%s\n", k->subject == OF_ANY ? ", for a pure fluid" : "");
    }
    print_text("\nA plot's JSON and CSV are not in SI, but in the units that "
               "their headings name.\n");
}

static void print_command(const command *c)
{
    print_text("Usage: eoslab %s %s [options]\n  %s\n\nExample: eoslab %s %s\n",
               c->name, c->usage, c->summary, c->name, c->example);
    if (c->run == command_plot)
        print_plot_kinds();
    if (strcmp(c->name, "check") == 0)
        print_text(
            "\nQuantities: Tr m alpha ac a b A B Z_liquid Z_vapour V_liquid "
            "V_vapour\n"
            "  phi_liquid phi_vapour Psat, and the rest that `eoslab steps "
            "--csv` lists.\n"
            "A value is a number or arithmetic, then a unit if it has one.\n"
            "\nOr: eoslab check --input FILE [-o PLOT] marks a table from "
            "your own program.\n"
            "Head its columns T, P and those quantities, with units: Psat "
            "(kPa).\n");
    print_options(c, NULL);
}

void print_help(const char *topic)
{
    size_t count;
    const command *all = command_list(&count);
    for (size_t i = 1; i < count; i++) {
        if (strcmp(all[i].name, topic) == 0) {
            print_command(&all[i]);
            return;
        }
    }
    print_text(
        "eoslab teaches cubic equations of state.\n\nUsage: eoslab [COMMAND] "
        "[options]\n\n");
    for (const command *c = all; c < all + count; c++)
        if (strncmp(c->name, topic, strlen(topic)) == 0)
            print_text("  %s %-*s %s\n", *c->name ? c->name : "(none)",
                       29 - (int)strlen(*c->name ? c->name : "(none)"),
                       c->usage, c->summary);
    if (*topic)
        print_options(NULL, OPTION_SET(OPT_WORK, OPT_LABS, OPT_ID, OPT_ASCII));
    else
        print_options(&all[0],
                      OPTION_SET(OPT_INPUT, OPT_JSON, OPT_CSV, OPT_VERSION));
    print_text(
        "\nBare numbers are K, bar and L/mol. `eoslab COMMAND --help` tells "
        "more.\n"
        "Exit codes: 0 done, 1 no answer or a wrong value, 2 bad input, 3 "
        "the computer.\n");
}
