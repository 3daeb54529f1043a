#include "script/tokens.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/text.h"
#include "support/words.h"

typedef struct reader {
    token_list *list;
    const char *s, *line_start;
    int line, depth;
    bool after_space;
} reader;

static bool line_has(const char *line, size_t length, const char *part)
{
    size_t size = strlen(part);
    for (size_t k = 0; k + size <= length; k++)
        if (line[k] == *part && strncmp(line + k, part, size) == 0)
            return true;
    return false;
}

/* Each line votes. With no evidence the page is MATLAB, which takes # for a
 * comment and ** for a power, as Octave does. */
static bool looks_like_python(const char *page)
{
    int votes = 0;
    for (const char *s = page; *s; s += strcspn(s, "\n")) {
        s += strspn(s, " \t\n");
        size_t code = strcspn(s, "#%\n"), word = strcspn(s, " ;:(\n");
        while (code && isspace((unsigned char)s[code - 1]))
            code--;
        if (word_part_in_list(s, word, "import from def elif class", " ") ||
            (code && s[code - 1] == ':') || line_has(s, code, "np.") ||
            line_has(s, code, "math.") || line_has(s, code, "**"))
            votes += 2;
        else if (*s == '%' || (code && s[code - 1] == ';') ||
                 word_part_in_list(s, word, "end function elseif", " "))
            votes--;
    }
    return votes > 0;
}

static const char *shared_word(token_list *list, const char *s, size_t length)
{
    for (size_t k = 0; k < list->word_count; k++)
        if (*list->words[k] == *s && strncmp(list->words[k], s, length) == 0 &&
            !list->words[k][length])
            return list->words[k];
    MEMORY_GROW(list->words, list->word_count);
    list->words[list->word_count] = text_format("%.*s", (int)length, s);
    return list->words[list->word_count++];
}

static void move_to(reader *in, const char *end)
{
    for (; in->s < end; in->s++) {
        if (*in->s == '\n') {
            in->line++;
            in->line_start = in->s + 1;
        }
    }
}

static void add_token(reader *in, token_kind kind, const char *word,
                      size_t length)
{
    token_list *list = in->list;
    MEMORY_GROW(list->tokens, list->count);
    list->tokens[list->count++] =
        (token){kind,           word,           in->s,
                in->s + length, in->line,       (int)(in->s - in->line_start),
                in->depth,      in->after_space};
    move_to(in, in->s + length);
    in->after_space = false;
}

static const char *past(const char *s, const char *closing)
{
    const char *found = strstr(s, closing);
    return found ? found + strlen(closing) : s + strlen(s);
}

/* The end of any space, comment or continuation that starts here. */
static const char *past_gap(const reader *in)
{
    const char *s = in->s;
    bool is_matlab = !in->list->is_python;
    if (string_starts_with(s, "\\\n") ||
        (is_matlab && string_starts_with(s, "...")))
        return past(s, "\n");
    if (is_matlab && string_starts_with(s, "%{\n"))
        return past(s, "%}");
    if (*s == '#' || (is_matlab && (*s == '%' || string_starts_with(s, "//"))))
        return s + strcspn(s, "\n");
    if (string_starts_with(s, "\u00A0"))
        return s + strlen("\u00A0");
    return s + strspn(s, " \t\r");
}

static bool is_letter(char c)
{
    return isalpha((unsigned char)c) || c == '_' || (unsigned char)c >= 0x80;
}

static size_t number_length(const char *s)
{
    static const char digits[] = "0123456789";
    size_t n = strspn(s, digits);
    if (s[n] == '.' && !(s[n + 1] && strchr("*/^.", s[n + 1])))
        n += 1 + strspn(s + n + 1, digits);
    if (s[n] == 'e' || s[n] == 'E') {
        size_t sign = s[n + 1] == '+' || s[n + 1] == '-';
        size_t power = strspn(s + n + 1 + sign, digits);
        n += power ? 1 + sign + power : 0;
    }
    return n;
}

/* Straight after a value, MATLAB's ' transposes it. */
static bool starts_string(const reader *in)
{
    const token_list *list = in->list;
    if (*in->s != '\'' || list->is_python || in->after_space || !list->count)
        return *in->s == '\'' || *in->s == '"';
    const token *last = &list->tokens[list->count - 1];
    return last->kind >= TOKEN_SIGN && !word_in_list(last->word, ") ] } '");
}

static void read_string(reader *in)
{
    const char *s = in->s, *end = s + 1;
    char triple[] = {*s, *s, *s, '\0'};
    if (in->list->is_python && string_starts_with(s, triple)) {
        add_token(in, TOKEN_STRING, "", (size_t)(past(s + 3, triple) - s));
        return;
    }
    while (*end && *end != '\n' && *end != *s)
        end += in->list->is_python && *end == '\\' && end[1] ? 2 : 1;
    add_token(in, TOKEN_STRING,
              shared_word(in->list, s + 1, (size_t)(end - s - 1)),
              (size_t)(end - s) + (*end == *s));
}

static void read_name(reader *in)
{
    size_t length = 1;
    while (is_letter(in->s[length]) || isdigit((unsigned char)in->s[length]))
        length++;
    const char *word = shared_word(in->list, in->s, length);
    bool is_quoted = in->s[length] == '"' || in->s[length] == '\'';
    if (in->list->is_python && is_quoted && word_in_list(word, "f r rf fr"))
        in->s += length;
    else if (in->list->is_python && word_in_list(word, "and or"))
        add_token(in, TOKEN_SIGN, *word == 'a' ? "&" : "|", length);
    else
        add_token(in, TOKEN_NAME, word, length);
}

static void read_sign(reader *in)
{
    static const char *const pairs[][2] = {
        {"**", "^"},  {".^", "^"},  {".*", ".*"}, {"./", "/"},  {".'", "'"},
        {"~=", "!="}, {"!=", "!="}, {"==", "=="}, {"<=", "<="}, {">=", ">="},
        {"&&", "&"},  {"||", "|"},  {"+=", "+="}, {"-=", "-="}, {"*=", "*="},
        {"/=", "/="}, {"~", "!"}};
    for (size_t k = 0; k < COUNT_OF(pairs); k++) {
        if (string_starts_with(in->s, pairs[k][0])) {
            add_token(in, TOKEN_SIGN, pairs[k][1], strlen(pairs[k][0]));
            return;
        }
    }
    char c = *in->s;
    in->depth -= in->depth > 0 && strchr(")]}", c);
    add_token(in, TOKEN_SIGN, shared_word(in->list, in->s, 1), 1);
    in->depth += strchr("([{", c) != NULL;
}

/* Inside brackets it is a space in Python, and ends a row in MATLAB. */
static void read_line_end(reader *in)
{
    if (in->depth == 0)
        add_token(in, TOKEN_LINE_END, "\n", 1);
    else if (in->list->is_python)
        move_to(in, in->s + 1);
    else
        add_token(in, TOKEN_SIGN, ";", 1);
}

void tokens_read(token_list *list, const char *page)
{
    *list = (token_list){.is_python = looks_like_python(page)};
    reader in = {.list = list, .s = page, .line_start = page, .line = 1};
    while (*in.s) {
        const char *gap_end = past_gap(&in);
        if (gap_end > in.s) {
            move_to(&in, gap_end);
            in.after_space = true;
        } else if (*in.s == '\n') {
            read_line_end(&in);
        } else if (isdigit((unsigned char)in.s[*in.s == '.'])) {
            add_token(&in, TOKEN_NUMBER, "", number_length(in.s));
        } else if (is_letter(*in.s)) {
            read_name(&in);
        } else if (starts_string(&in)) {
            read_string(&in);
        } else {
            read_sign(&in);
        }
    }
    add_token(&in, TOKEN_PAGE_END, "", 0);
}

void tokens_free(token_list *list)
{
    for (size_t k = 0; k < list->word_count; k++)
        free(list->words[k]);
    free((void *)list->words);
    free(list->tokens);
}
