/* Slips that leave a formula as it is, and put a wrong number into it: one in
 * another unit, or one miscopied. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "slip/internal.h"
#include "support/number.h"

/* Turns the node's value v into factor * v + shift, wherever its symbol is. */
static void misread(const slip_maker *m, slip made, double factor, double shift)
{
    formula *tree = slip_copy_tree(m->row);
    for (int k = made.at; k < m->count; k++) {
        if (k != made.at &&
            !slip_same_symbol(&m->tree->node[k], &m->tree->node[made.at]))
            continue;
        node by = {.kind = NODE_NUMBER,
                   .left = NO_NODE,
                   .right = NO_NODE,
                   .value = factor};
        formula_wrap(tree, k, NODE_MULTIPLY, formula_add(tree, by));
        by.value = shift;
        formula_wrap(tree, k, NODE_ADD, formula_add(tree, by));
    }
    slip_offer(m, made, tree);
}

/* The symbol's number in one unit is put where another unit is wanted. */
void slips_other_units(const slip_maker *m, int at, dimension d)
{
    size_t count, seen = 0;
    const unit *all = unit_list(&count), *usual = unit_usual(d);
    slip made = {.key = SLIP_UNIT, .at = at};
    for (const unit *u = all; u < all + count; u++) {
        if (u->dimension != d)
            continue;
        double weight = seen++ < 5 || u->offset != 0 ? 3.5 : 1;
        snprintf(made.detail, sizeof made.detail, "%s", u->name);
        made.words =
            d == TEMPERATURE ? "$o$ is in $x$, and should be in kelvin"
            : u->offset != 0
                ? "$o$ is a gauge pressure ($x$), and should be absolute"
                : "$o$ is in $x$, which does not match the other units";
        for (unit_system units = UNITS_SI; units <= UNITS_BAR_LITRE; units++) {
            double size = unit_system_size(units, d);
            made.weight =
                units == unit_system_of_row(m->row) ? weight : weight / 2;
            if (units == UNITS_SI || size != 1)
                misread(m, made, size / u->scale, -u->offset * size);
        }
        made.words = u->offset == 0 ? "the number for $o$ is taken to be in $x$"
                     : d == TEMPERATURE
                         ? "$o$ is taken to be in $x$, but is in kelvin already"
                         : "$o$ is taken for a gauge pressure ($x$), but is "
                           "absolute already";
        made.weight = seen == 2 || u->offset != 0 ? weight : weight / 2;
        if (u != usual && (d == TEMPERATURE || d == PRESSURE))
            misread(m, made, u->scale / usual->scale, u->offset * u->scale);
    }
}

static void miscopy(const slip_maker *m, int at, double right, double wrong,
                    double weight)
{
    bool is_number = m->tree->node[at].kind == NODE_NUMBER;
    slip made = {.key = SLIP_PEN,
                 .weight = weight,
                 .at = at,
                 .is_miscopy = true,
                 .words = is_number ? "$x$" : "$o$ is miscopied: $x$"};
    snprintf(made.detail, sizeof made.detail, "%.14s is written for %.14s",
             number_rounded(wrong, 6).digits, number_rounded(right, 6).digits);
    misread(m, made, wrong / right, 0);
}

/* Two digits change places. In a constant, one may also be lost, or be out by
 * one. `value` is the number as it stands on paper. */
static void miscopy_digits(const slip_maker *m, int at, double value)
{
    const node *n = &m->tree->node[at];
    bool is_constant = n->kind == NODE_NUMBER ||
                       m->sheet->rows[n->slot]->entry.role == LINE_GIVEN;
    bool is_R_or_omega = n->kind == NODE_SYMBOL &&
                         m->sheet->rows[n->slot]->constant != NOT_CONSTANT;
    bool is_number = n->kind == NODE_NUMBER || is_R_or_omega;
    /* As books print them: 0.42748, and 0.08314 or 8.314. */
    double places = value < 1 ? 1e5 : 1e3;
    number right =
        number_rounded(is_R_or_omega ? round(value * places) / places : value,
                       n->kind == NODE_NUMBER ? 6 : 5);
    char *digits = right.digits, *first = digits + strspn(digits, "-0.");
    value = strtod(digits, NULL);
    for (size_t k = (size_t)(first - digits); digits[k] && digits[k] != 'e';
         k++) {
        size_t next = k + 1 + (digits[k + 1] == '.');
        number swapped = right, shorter = right, other = right;
        if (digits[k] == '.')
            continue;
        if (isdigit((unsigned char)digits[next]) && digits[next] != digits[k]) {
            swapped.digits[k] = digits[next];
            swapped.digits[next] = digits[k];
            miscopy(m, at, value, strtod(swapped.digits, NULL),
                    is_number ? 3.5 : 2);
        }
        memmove(shorter.digits + k, digits + k + 1, strlen(digits + k));
        if (is_constant && memchr(digits, '.', k) && digits[k] != digits[k - 1])
            miscopy(m, at, value, strtod(shorter.digits, NULL), 0.8);
        for (int by = -1; is_number && by <= 1; by += 2) {
            other.digits[k] = (char)(digits[k] + by);
            if (isdigit((unsigned char)other.digits[k]))
                miscopy(m, at, value, strtod(other.digits, NULL), 1);
        }
    }
}

static void round_too_soon(const slip_maker *m, int at, double value)
{
    for (int figures = 1; figures <= 3; figures++) {
        number coarse = number_rounded(value, figures);
        slip made = {.key = SLIP_ROUNDING,
                     .weight = figures == 1 ? 1 : 2.5,
                     .at = at,
                     .words = "$o$ is rounded to $x$; carry five figures"};
        snprintf(made.detail, sizeof made.detail, "%s", coarse.digits);
        misread(m, made, strtod(coarse.digits, NULL) / value, 0);
    }
}

void slips_miscopied(const slip_maker *m, int at)
{
    double value =
        slip_sample_value(m, m->tree, at, unit_system_of_row(m->row));
    if (!isfinite(value) || value == 0 ||
        (value == round(value) && fabs(value) < 10))
        return;
    miscopy_digits(m, at, value);
    round_too_soon(m, at, value);
    miscopy(m, at, value, value * 10, 2);
    miscopy(m, at, value, value / 10, 2);
}

void slips_powers_of_ten(const slip_maker *m)
{
    for (int power = -6; power <= 6; power++) {
        slip made = {.key = SLIP_PEN,
                     .weight = abs(power) < 4 ? 9 : 5,
                     .at = m->tree->root,
                     .words = power > 0 ? "the digits are right, but the value "
                                          "is $x$ times too large"
                                        : "the digits are right, but the value "
                                          "is $x$ times too small"};
        snprintf(made.detail, sizeof made.detail,
                 abs(power) == 1 ? "ten" : "%.0f", pow(10, abs(power)));
        if (power)
            misread(m, made, pow(10, power), 0);
    }
}
