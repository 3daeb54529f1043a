#include "units/show.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/number.h"
#include "support/text.h"

static int figures_for(dimension d)
{
    switch (d) {
    case TEMPERATURE:
    case PRESSURE:
        return 6;
    case PERCENTAGE:
        return 4;
    case COEFFICIENT:
        return 9;
    default:
        return 5;
    }
}

shown show_number_in(double si, unit u)
{
    double value = unit_from_si(&u, si);
    shown s;
    if (!isfinite(value))
        return isnan(value) ? (shown){"-"} : (shown){"over 1e308"};
    snprintf(s.text, sizeof s.text, "%s",
             number_rounded(value, figures_for(u.dimension)).digits);
    return s;
}

static shown with_unit(const char *digits, const char *name)
{
    shown s;
    snprintf(s.text, sizeof s.text, "%.31s%s%.60s", digits, *name ? " " : "",
             name);
    return s;
}

shown show_in(double si, unit u)
{
    return with_unit(show_number_in(si, u).text, u.name);
}

double shown_value(double si, dimension d)
{
    unit u = shown_unit(d, 0);
    return unit_from_si(&u, si);
}

const char *shown_name(dimension d)
{
    return shown_unit(d, 0).name;
}

shown show_figures(double si, dimension d, int figures)
{
    return with_unit(number_rounded(shown_value(si, d), figures).digits,
                     shown_name(d));
}

shown show_quantity(double si, dimension d)
{
    return show_for(si, d, 0);
}

shown show_number(double si, dimension d)
{
    return show_number_for(si, d, 0);
}

shown show_for(double si, dimension d, double M)
{
    return show_in(si, shown_unit(d, M));
}

shown show_number_for(double si, dimension d, double M)
{
    return show_number_in(si, shown_unit(d, M));
}

shown show_heading_in(const char *symbol, unit u)
{
    bool compound = strpbrk(u.name, "/ ");
    shown s;
    snprintf(s.text, sizeof s.text, "%s%s%s%s%s", symbol, *u.name ? "/" : "",
             compound ? "(" : "", u.name, compound ? ")" : "");
    return s;
}

shown show_heading(const char *symbol, dimension d, double M)
{
    return show_heading_in(symbol, shown_unit(d, M));
}

bool shown_unusually(dimension d)
{
    return unit_chosen(d) && !unit_equals(unit_chosen(d), unit_usual(d));
}

char *shown_unit_added(const char *typed, bool bare, dimension d)
{
    bool gains = bare && shown_unusually(d);
    return text_format("%s%s%s", typed, gains ? " " : "",
                       gains ? shown_name(d) : "");
}

notation show_notation(void)
{
    return display_is_utf8() ? NOTATION_UNICODE : NOTATION_ASCII;
}
