#include "fluids/listing.h"

#include <string.h>

#include "support/display.h"
#include "units/show.h"

enum { NAME_WIDTH = 29 };

const column_heading listing_columns[LISTING_COLUMNS] = {
    {-NAME_WIDTH - 1, "name", PURE_NUMBER},
    {-11, "formula", PURE_NUMBER},
    {8, "Tc", TEMPERATURE},
    {9, "Pc", PRESSURE},
    {9, "omega", PURE_NUMBER},
    {12, "Vc", MOLAR_VOLUME}};

char *listing_row(const eos_fluid *f, bool with_Vc)
{
    int width = display_columns(f->name);
    text row = {0};
    text_addf(&row, "%s%*s %-11s %7s %8s %8s", f->name,
              width < NAME_WIDTH ? NAME_WIDTH - width : 0, "",
              f->formula ? f->formula : "",
              show_number(f->Tc, TEMPERATURE).text,
              show_number(f->Pc, PRESSURE).text,
              show_number(f->omega, PURE_NUMBER).text);
    if (with_Vc)
        text_addf(&row, " %11s",
                  f->Vc != 0 ? show_number(f->Vc, MOLAR_VOLUME).text : "-");
    return text_take(&row);
}
