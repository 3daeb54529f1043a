/* eoslab compare */

#include "cli/equilibrium.h"
#include "compare/comparison.h"
#include "problem/solve.h"

static json_t *json_model(const problem *p, const compared *row)
{
    const eos_saturation *s = &row->saturation;
    json_t *object = json_pack("{s:s}", "eos", row->model->name);
    if (row->unusable.kind != FAILURE_NONE)
        json_object_set_new(object, "error", json_text(row->unusable.message));
    if (row->kits_parameters)
        json_object_set_new(object, "note", json_text(row->model->caveat));
    if (row->has_saturation) {
        json_set(object, "Psat", s->P);
        json_set(object, "V_liquid", s->liquid.V);
        json_set(object, "V_vapour", s->vapour.V);
        json_set(object, "Psat_error_percent", 100 * row->errors.P);
        json_set(object, "V_liquid_error_percent", 100 * row->errors.V_liquid);
        json_set(object, "V_vapour_error_percent", 100 * row->errors.V_vapour);
    }
    if (row->has_phase)
        json_object_set_new(object, "phase",
                            json_phase_with(p, &row->phase, &row->properties));
    if (row->has_stream) {
        json_set_whole(object, p, &row->stream);
        json_set_one_phase(object, row->one_phase);
    }
    return object;
}

static void print_as_json(const problem *p, const comparison *c)
{
    json_t *models = json_array();
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++)
        json_array_append_new(models, json_model(p, &c->of[m]));
    json_t *real = c->has_real ? json_pack("{s:f, s:f, s:f}", "Psat", c->real.P,
                                           "V_liquid", c->real.V_liquid,
                                           "V_vapour", c->real.V_vapour)
                               : json_null();
    json_t *ideal = json_model(p, &c->ideal);
    json_object_set_new(ideal, "error_in",
                        json_text(datum_specs[c->ideal_error.what].symbol));
    json_object_set_new(ideal, "against", json_text(c->judge->name));
    json_set(ideal, "error_percent", 100 * c->ideal_error.value);
    print_json(json_pack("{s:o, s:o, s:o, s:o, s:o}", "T",
                         json_number(if_known(p->T)), "P",
                         json_number(if_known(p->P)), "real", real, "models",
                         models, "ideal", ideal),
               "\n");
}

static void print_csv_row(const problem *p, const char *name, const compared *m,
                          bool first)
{
    cells row = {0};
    cells_text(&row, "eos", name);
    cells_number(&row, "T_K", m->has_stream ? m->stream.T : if_known(p->T));
    row.blank = !m->has_saturation;
    cells_number(&row, "Psat_Pa", m->saturation.P);
    cells_number(&row, "V_liquid_m3_mol", m->saturation.liquid.V);
    cells_number(&row, "V_vapour_m3_mol", m->saturation.vapour.V);
    cells_number(&row, "Psat_error_percent", 100 * m->errors.P);
    cells_number(&row, "V_liquid_error_percent", 100 * m->errors.V_liquid);
    cells_number(&row, "V_vapour_error_percent", 100 * m->errors.V_vapour);
    row.blank = !m->has_phase && !m->has_stream;
    cells_number(&row, "P_Pa", m->has_stream ? m->stream.P : p->P);
    row.blank = !m->has_phase;
    cells_text(&row, "label", eos_label_name(m->phase.label));
    cells_phase(&row, p, &m->phase, "");
    row.blank = false;
    cells_text(&row, "note",
               m->kits_parameters ? m->model->caveat : m->unusable.message);
    row.blank = !m->has_stream;
    if (comparison_needs_streams(p)) {
        cells_number(&row, "vapour_fraction", m->stream.flash.vapour_fraction);
        cells_whole(&row, p, &m->stream, m->one_phase);
    }
    print_row(&row, first);
}

static void print_as_csv(const problem *p, const comparison *c)
{
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++)
        print_csv_row(p, c->of[m].model->name, &c->of[m], m == 0);
    compared real = {
        .has_saturation = true,
        .errors = {NAN, NAN, NAN},
        .saturation = {
            p->T, c->real.P, {.V = c->real.V_liquid}, {.V = c->real.V_vapour}}};
    if (c->has_real)
        print_csv_row(p, "real", &real, false);
    if (c->ideal.has_phase)
        print_csv_row(p, c->ideal.model->name, &c->ideal, false);
}

bool command_compare(request *r, failure *why)
{
    problem *p = &r->problem;
    comparison c = {0};
    if (comparison_needs_streams(p) &&
        !problem_pair(p, (eos_given[2]){0}, why) &&
        why->kind == FAILURE_BAD_INPUT)
        return false;
    if (!comparison_needs_streams(p) &&
        (p->T == 0 || (p->P == 0 && p->system.n > 1)))
        problem_choose_state(p);
    comparison_make(p, &c);
    bool answered = !comparison_needs_streams(p) || c.ideal.has_stream;
    for (size_t m = 0; m < EOS_MODEL_COUNT; m++)
        answered |= c.of[m].has_stream;
    if (!answered)
        return problem_resolve(p, &c.ideal.stream, why); /* says why */
    if (p->P == 0 && !comparison_needs_streams(p) && r->format != FORMAT_JSON)
        request_note_unused(r, OPT_EOS, "every model is compared");
    if (r->format == FORMAT_JSON) {
        print_as_json(p, &c);
    } else if (r->format == FORMAT_CSV) {
        print_as_csv(p, &c);
    } else {
        text summary = {0};
        page table = print_new_page();
        problem_add_fluid_and_state(p, &summary);
        print_text("All models, %s\n", summary.bytes);
        comparison_add_to_page(&table, p, &c);
        print_page(&table);
        text_free(&summary);
    }
    return true;
}
