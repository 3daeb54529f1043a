/* eoslab fluids */
#include <stdlib.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "fluids/listing.h"
#include "support/memory.h"

static json_t *json_fluid(const eos_fluid *f)
{
    return json_pack(
        "{s:o, s:o, s:o, s:f, s:f, s:f, s:o, s:o, s:o, s:o, s:o}", "name",
        json_text(f->name), "formula", json_text(f->formula), "cas",
        json_text(f->cas), "Tc", f->Tc, "Pc", f->Pc, "omega", f->omega, "Vc",
        json_number(if_known(f->Vc)), "M", json_number(if_known(f->M)),
        "Ttriple", json_number(if_known(f->T_triple)), "source",
        json_text(f->source), "other_sources", json_text(f->other_sources));
}

/* These headings are ones that --fluids reads back. */
static void print_csv_row(const eos_fluid *f, bool first)
{
    cells row = {0};
    cells_text(&row, "name", f->name);
    cells_text(&row, "formula", f->formula);
    cells_text(&row, "cas", f->cas);
    cells_number(&row, "Tc_K", f->Tc);
    cells_number(&row, "Pc_Pa", f->Pc);
    cells_number(&row, "omega", f->omega);
    cells_number(&row, "Vc_m3_mol", if_known(f->Vc));
    cells_number(&row, "M_kg_mol", if_known(f->M));
    cells_number(&row, "Ttriple_K", if_known(f->T_triple));
    cells_text(&row, "source", f->source);
    print_row(&row, first);
}

/* Its other names, its sources, and any model that cannot describe it. */
static void print_details(const eos_fluid *f)
{
    eos_system *system = memory_resize(NULL, 1, sizeof *system);
    text t = {0};
    text_addf(&t, "CAS %s; source: %s", f->cas ? f->cas : "unknown", f->source);
    if (f->other_sources)
        text_addf(&t, "; %s", f->other_sources);
    if (f->aliases && *f->aliases)
        text_addf(&t, ". Also called: %s", f->aliases);
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++)
        if (eos_system_init(system, eos_models[m], f, 1) == EOS_NO_CLOSURE)
            text_addf(&t, ". No parameters of %s fit it",
                      problem_model_initials(eos_models[m]));
    text_add(&t, ".");
    print_wrapped(t.bytes, "    ");
    text_free(&t);
    free(system);
}

static void print_text_row(const eos_fluid *f, bool first, bool detailed)
{
    char *row = listing_row(f, true);
    if (first)
        print_headings(listing_columns, LISTING_COLUMNS, 0);
    print_text("%s\n", row);
    free(row);
    if (detailed)
        print_details(f);
}

bool command_fluids(request *r, failure *why)
{
    json_t *list = json_array();
    size_t shown_count = 0;
    for (const eos_fluid *f = r->fluids.fluids;
         f < r->fluids.fluids + r->fluids.count; f++) {
        if (r->word_count && !catalogue_fluid_mentions(f, r->words[0]))
            continue;
        if (r->format == FORMAT_JSON)
            json_array_append_new(list, json_fluid(f));
        else if (r->format == FORMAT_CSV)
            print_csv_row(f, shown_count == 0);
        else
            print_text_row(f, shown_count == 0, r->word_count > 0);
        shown_count++;
    }
    if (r->format == FORMAT_JSON && shown_count)
        print_json(json_pack("{s:O}", "fluids", list), "\n");
    json_decref(list);
    if (shown_count == 0 && !catalogue_find(&r->fluids, r->words[0], why))
        why->kind = FAILURE_NO_ANSWER;
    return shown_count > 0;
}
