/* What some well-known slips do to the worked example. */
#include <math.h>

#include "attempt/attempt.h"
#include "support/memory.h"
#include "weave/values/writer.h"

/* A value that a slip moves by less than this share has only been rounded. */
#define UNCHANGED 1e-9

static const slip *slip_keyed(const slip_list *list, slip_key key)
{
    for (size_t k = 0; k < list->count; k++)
        if (list->slips[k]->key == key)
            return list->slips[k];
    return NULL;
}

void values_write_slips(writer *w, const problem *p)
{
    static const struct {
        slip_key key;
        const char *label;
    } rows[] = {{NO_SLIP_KEY, "None"},
                {SLIP_1_564, "1.564 for 1.574"},
                {SLIP_OMEGA_SIGN, "Sign of the ω² term"},
                {SLIP_OTHER_M, "PR's m"},
                {SLIP_CELSIUS, "T in °C"},
                {SLIP_NO_ROOT, "No root on Tr"},
                {SLIP_NOT_SQUARED, "Bracket not squared"},
                {SLIP_NO_ALPHA, "α left out"},
                {SLIP_8_134, "R = 8.134"},
                {SLIP_P_ATM, "P in atm"},
                {SLIP_CONSTANT_SIGN, "Sign of AB"},
                {SLIP_MIDDLE_ROOT, "The middle root"},
                {SLIP_LOG10, "log10 for ln"},
                {SLIP_LN_Z, "ln Z for ln(Z − B)"},
                {SLIP_GUESS, "The guess as Psat"}};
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
        attempt_slip(a, slip_keyed(&known, rows[r].key), NULL);
        put_label(w, rows[r].label);
        for (size_t k = 0; k < COUNT_OF(columns); k++) {
            const sheet_line *line = sheet_line_named(s, columns[k]);
            double value = attempt_value(a, line);
            if (r > 0 && fabs(value / sheet_value(s, line) - 1) < UNCHANGED)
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
