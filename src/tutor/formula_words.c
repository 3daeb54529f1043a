#include "tutor/formula_words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/print.h"
#include "sheet/dimensions.h"
#include "support/memory.h"

/* Each symbol is printed as its node's number between two @s, and those are
 * then replaced. */
void formula_add_with(text *out, const sheet_line *line, notation n,
                      symbol_writer *write)
{
    const formula *f = line->row->tree;
    formula *marked = memory_resize(NULL, 1, sizeof *marked);
    text printed = {0};
    formula_copy(marked, f);
    for (int k = 0; k < f->count; k++)
        if (f->node[k].kind == NODE_SYMBOL && f->node[k].slot >= 0)
            snprintf(marked->node[k].text, sizeof f->node->text, "\\text{@%d@}",
                     k);
    formula_print(&printed, marked, marked->root, &(printing){.notation = n});
    for (const char *s = text_string(&printed); *s;) {
        char *end;
        size_t length = strcspn(s, "@");
        text_add_bytes(out, s, length);
        if (!s[length])
            break;
        const node *symbol = &f->node[strtol(s + length + 1, &end, 10)];
        write(out, sheet_line_of(line->row->sheet, symbol, line->at), symbol);
        s = end + 1;
    }
    text_free(&printed);
    free(marked);
}

void add_value_and_unit(text *out, const sheet_line *input, const node *symbol)
{
    const composed_unit *own = custom_line_unit(input);
    dimension d = input->dimension;
    double si = sheet_value(input->row->sheet, input);
    unit usual = shown_unit(d, 0);
    (void)symbol;
    text_addf(
        out, "(%s)",
        own && own->offset == 0
            ? show_composed(si, d, own).text
            : show_in(si, usual.offset == 0 ? usual : unit_coherent(d)).text);
}
