#include "fluids/borrowing.h"

#include <math.h>
#include <string.h>

#include "units/quantity.h"

/* How far two handbooks may differ; Pc is the harder to measure. */
#define TC_SPREAD 0.05
#define PC_SPREAD 0.2

bool borrowing_fluids_alike(const eos_fluid *a, const eos_fluid *b)
{
    return fabs(a->Tc / b->Tc - 1) < TC_SPREAD &&
           fabs(a->Pc / b->Pc - 1) < PC_SPREAD;
}

void borrowing_settle(eos_fluid *f, const eos_fluid *known)
{
    if (f->Vc == known->Vc && eos_check_fluid(f) == EOS_BAD_VC)
        f->Vc = 0;
    while (f->real_count && f->real[f->real_count - 1].T >= f->Tc)
        f->real_count--; /* they are interpolated in Tc - T */
    if (borrowing_fluids_alike(f, known))
        return;
    f->lender = known;
    f->real_count = 0;
    if (f->antoine.B == known->antoine.B)
        f->antoine = (eos_antoine){0};
    if (f->T_triple == known->T_triple)
        f->T_triple = 0;
}

static void add_if_lent(text *list, const char *name, double own, double lent,
                        dimension d)
{
    if (own == lent && (own != 0 || d == PURE_NUMBER))
        text_addf(list, "%s%s = %s", list->length ? ", " : "", name,
                  show_quantity(own, d).text);
}

static void add_what_is_lent(const eos_fluid *f, const eos_model *model,
                             text *list)
{
    const eos_fluid *from = f->lender;
    add_if_lent(list, "Tc", f->Tc, from->Tc, TEMPERATURE);
    add_if_lent(list, "Pc", f->Pc, from->Pc, PRESSURE);
    if (!model->ignores_omega)
        add_if_lent(list, "ω", f->omega, from->omega, PURE_NUMBER);
    add_if_lent(list, "Vc", f->Vc, from->Vc, MOLAR_VOLUME);
    add_if_lent(list, "M", f->M, from->M, MOLAR_MASS);
    if (f->cp.formula ? f->cp.context == from->cp.context
                      : f->cp.a[0] != 0 && f->cp.a[0] == from->cp.a[0])
        text_add(list, list->length ? " and Cp" : "Cp");
}

void borrowing_add_note(const eos_fluid *f, const eos_model *model, text *out)
{
    const eos_fluid *from = f->lender;
    if (!from)
        return;
    bool was_named =
        !borrowing_fluids_alike(f, from) && strcmp(f->name, CUSTOM_FLUID) != 0;
    text lent = {0};
    add_what_is_lent(f, model, &lent);
    if (was_named && lent.length)
        text_addf(out,
                  "The constants given are far from those of %s (%s, %s); "
                  "check their units. Borrowed from it: %s.\n",
                  from->name, show_quantity(from->Tc, TEMPERATURE).text,
                  show_quantity(from->Pc, PRESSURE).text, lent.bytes);
    else if (lent.length)
        text_addf(out,
                  "Borrowed from %s, as no fluid was named: %s. Give --fluid, "
                  "or %s.\n",
                  from->name, lent.bytes,
                  model->ignores_omega ? "both --Tc and --Pc"
                                       : "all of --Tc, --Pc and --omega");
    text_free(&lent);
}
