#include "tui/keys.h"

#include <stdio.h>
#include <string.h>

#define NCURSES_WIDECHAR 1
#define NCURSES_NOMACROS
#include <curses.h>

#include "support/memory.h"
#include "tui/terminal.h"

enum { ESCAPE_DELAY = 25, LONGEST_SEQUENCE = 32 };

/* A key that means nothing here: a repaint does no harm. */
enum { PRESS_UNKNOWN = PRESS_RESIZE };

static bool has_wheel;

/* Curses puts the keypad in a mode where its 1 sends ESC O q. Descriptions of
 * terminals leave those sequences out, or take them for other keys. */
static void define_keypad(void)
{
    static const char sent[] = "pqrstuvwxyjklmnoXM",
                      meant[] = "0123456789*+,-./=\n";
    for (size_t i = 0; sent[i]; i++) {
        const char sequence[] = {PRESS_ESCAPE, 'O', sent[i], '\0'};
        define_key(sequence, 0);
        define_key(sequence, meant[i]);
    }
}

/* TERM often names a terminal whose arrows, Home and End are not quite these.
 */
static void define_other_spellings(void)
{
    static const struct {
        const char *sequence;
        int key;
    } spellings[] = {
        {"\033[A", KEY_UP},     {"\033[B", KEY_DOWN},  {"\033[C", KEY_RIGHT},
        {"\033[D", KEY_LEFT},   {"\033OA", KEY_UP},    {"\033OB", KEY_DOWN},
        {"\033OC", KEY_RIGHT},  {"\033OD", KEY_LEFT},  {"\033[H", KEY_HOME},
        {"\033OH", KEY_HOME},   {"\033[1~", KEY_HOME}, {"\033[F", KEY_END},
        {"\033OF", KEY_END},    {"\033[4~", KEY_END},  {"\033[5~", KEY_PPAGE},
        {"\033[6~", KEY_NPAGE}, {"\033[3~", KEY_DC},   {"\033[Z", KEY_BTAB}};
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (key_defined(spellings[i].sequence) == 0)
            define_key(spellings[i].sequence, spellings[i].key);
}

/* In mode 1007 the wheel sends ↑ and ↓. The mouse is not taken, so it still
 * selects text. The mode's old setting is saved first, to be restored. */
void keys_start(const char *terminal_name)
{
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    set_escdelay(ESCAPE_DELAY);
    define_keypad();
    define_other_spellings();
    has_wheel = strncmp(terminal_name, "linux", 5) != 0 &&
                strncmp(terminal_name, "vt", 2) != 0;
    fputs(has_wheel ? "\033[?1007s\033[?1007h" : "", stdout);
    fflush(stdout);
}

void keys_stop(void)
{
    fputs(has_wheel ? "\033[?1007r" : "", stdout);
    fflush(stdout);
}

static int translate(wint_t code)
{
    static const int keys[][2] = {{KEY_UP, PRESS_UP},
                                  {KEY_DOWN, PRESS_DOWN},
                                  {KEY_LEFT, PRESS_LEFT},
                                  {KEY_RIGHT, PRESS_RIGHT},
                                  {KEY_PPAGE, PRESS_PAGE_UP},
                                  {KEY_NPAGE, PRESS_PAGE_DOWN},
                                  {KEY_HOME, PRESS_HOME},
                                  {KEY_END, PRESS_END},
                                  {KEY_BACKSPACE, PRESS_BACKSPACE},
                                  {KEY_DC, PRESS_DELETE},
                                  {KEY_BTAB, PRESS_BACK_TAB},
                                  {KEY_ENTER, PRESS_ENTER}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if ((wint_t)keys[i][0] == code)
            return keys[i][1];
    return PRESS_UNKNOWN;
}

/* After ESC: the whole of a sequence that curses does not know is dropped, or
 * it would be taken for Escape and then for commands. */
static int finish_escape(void)
{
    wtimeout(stdscr, 0);
    int next = wgetch(stdscr);
    if (next != '[' && next != 'O') {
        if (next != ERR)
            ungetch(next);
        return PRESS_ESCAPE;
    }
    wtimeout(stdscr, ESCAPE_DELAY);
    for (int i = 0; i < LONGEST_SEQUENCE; i++) {
        next = wgetch(stdscr);
        if (next == ERR || (next >= '@' && next != '['))
            break;
    }
    return PRESS_UNKNOWN;
}

int keys_read(int wait)
{
    wint_t code = 0;
    wtimeout(stdscr, wait);
    int kind = wget_wch(stdscr, &code);
    if (kind != OK)
        return kind == ERR ? PRESS_NONE : translate(code);
    if (code == '\f')
        clearok(curscr, TRUE);
    switch (code) {
    case PRESS_ESCAPE:
        return finish_escape();
    case '\r':
        return PRESS_ENTER;
    case '\x7F':
    case '\b':
        return PRESS_BACKSPACE;
    default:
        return (int)code;
    }
}
