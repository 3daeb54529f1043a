/* What some well-known slips do to the worked example. */
#include <math.h>
#include <string.h>

#include "attempt/attempt.h"
#include "support/memory.h"
#include "weave/values/writer.h"

static const slip *slip_keyed(const slip_list *list, const char *key)
{
    for (size_t k = 0; k < list->count; k++)
        if (strcmp(slip_key_word(list->slips[k]->key), key) == 0)
            return list->slips[k];
    return NULL;
}

void write_slips(writer *w, const problem *p)
{
    static const char *const rows[][2] = {
        {"", "None"},
        {"1.564", "1.564 for 1.574"},
        {"omega-sign", "Sign of the ω² term"},
        {"other-m", "PR's m"},
        {"celsius", "T in °C"},
        {"no-root", "No root on Tr"},
        {"not-squared", "Bracket not squared"},
        {"no-alpha", "α left out"},
        {"8.134", "R = 8.134"},
        {"p-atm", "P in atm"},
        {"constant-sign", "Sign of AB"},
        {"middle-root", "The middle root"},
        {"log10", "log10 for ln"},
        {"ln-z", "ln Z for ln(Z − B)"},
        {"guess", "The guess as Psat"}};
    static const char *const columns[] = {"alpha", "Z_vapour", "V_vapour",
                                          "phi_vapour", "Psat"};
    sheet *s = sheet_open(p);
    attempt *a = attempt_open(s);
    slip_list known = {0};
    slips_well_known(&known, s);
    put_table_start(
        w, "slips", "lrrrrr",
        "Slip & $\\alpha$ & $Z^V$ & $V^V$/(L/mol) & $\\phi^V$ & $P^{sat}$/bar");
    for (size_t r = 0; r < COUNT_OF(rows); r++) {
        attempt_slip(a, slip_keyed(&known, rows[r][0]), NULL);
        put_label(w, rows[r][1]);
        for (size_t k = 0; k < COUNT_OF(columns); k++) {
            const sheet_line *line = sheet_line_named(s, columns[k]);
            double value = attempt_value(a, line);
            if (r > 0 && fabs(value / sheet_value(s, line) - 1) < 1e-9)
                text_add(&w->tex, " & $\\cdot$");
            else
                put_cell(
                    w, value > 0 ? unit_in_usual(value, line->dimension) : NAN,
                    5);
        }
    }
    put_table_end(w);
    slips_free(&known);
    attempt_close(a);
    sheet_close(s);
}
