/* Every option of every command is obeyed, refused, or said to be unused; and
 * one that is said to be unused changes nothing. Each is added to a command
 * line that works without it. ROUNDS=2 tries more lines, and every option in
 * every format.
 *
 * This prints its own TAP, since cmocka and cli/ both have a print_message. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/commands.h"
#include "support/display.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/words.h"

/* None is a default, or is in a line below. "" is for a switch. */
static const char *const samples[OPTION_COUNT] = {
    [OPT_EOS] = "pr",
    [OPT_FLUID] = "ethane",
    [OPT_TC] = "ethane=306",
    [OPT_PC] = "ethane=49",
    [OPT_OMEGA] = "ethane=0.11",
    [OPT_VC] = "ethane=0.15",
    [OPT_A] = "ethane=5.7",
    [OPT_B] = "ethane=0.046",
    [OPT_MOLAR_MASS] = "ethane=31",
    [OPT_CP] = "ethane=50",
    [OPT_SLOPE] = "graboski",
    [OPT_MIX] = "ethane=0.3,propane=0.7",
    [OPT_BY_MASS] = "",
    [OPT_KIJ] = "published",
    [OPT_BETA] = "ethane:propane=0.1",
    [OPT_T] = "273",
    [OPT_P] = "13.5",
    [OPT_V] = "3",
    [OPT_RHO] = "9",
    [OPT_QUALITY] = "0.5",
    [OPT_H] = "-2500",
    [OPT_S] = "-25",
    [OPT_U] = "-4500",
    [OPT_MASS] = "2",
    [OPT_MOLES] = "2",
    [OPT_VOLUME] = "7",
    [OPT_FLOW] = "2",
    [OPT_T2] = "320",
    [OPT_P2] = "2",
    [OPT_V2] = "9",
    [OPT_EFFICIENCY] = "0.8",
    [OPT_DEVICE] = "valve",
    [OPT_FLUIDS] = "fluids.csv",
    [OPT_FROM] = "233",
    [OPT_TO] = "297",
    [OPT_POINTS] = "1",
    [OPT_INPUT] = "rows.csv",
    [OPT_OUTPUT] = "out.gp",
    [OPT_WINDOW] = "",
    [OPT_GIVEN] = "Tr=0.5",
    [OPT_HINT] = "2",
    [OPT_ID] = "s3",
    [OPT_NAME] = "Ann",
    [OPT_COURSE] = "che1",
    [OPT_PAPER] = "letter",
    [OPT_WORK] = "other.txt",
    [OPT_LABS] = "none",
    [OPT_ROSTER] = "roster.csv",
    [OPT_ID_COLUMN] = "Username",
    [OPT_GRADEBOOK] = "book.csv",
    [OPT_ASSIGNMENT] = "Week1",
    [OPT_ALL] = "",
    [OPT_UNITS] = "kPa,C,kg",
    [OPT_JSON] = "",
    [OPT_CSV] = "",
    [OPT_ASCII] = "",
};

#define PURE " --fluid ethane"
#define MIXED " --mix ethane=0.6,propane=0.4"
#define AT " -T 260 -P 9"

static const char *const lines_that_work[] = {
    "steps" PURE AT,
    "state" PURE AT,
    "state --eos vdw" PURE AT,
    "state --eos ideal --all" MIXED AT,
    "state --all --input rows.csv" PURE,
    "sat -T 260" PURE,
    "dome --points 3" PURE,
    "dome --points 1 --to 290" PURE,
    "bubble -T 260" MIXED,
    "dew -T 260" MIXED,
    "flash" MIXED AT,
    "fit data.csv --csv --mix ethane,propane",
    "compare -T 260" PURE,
    "change --T2 300" PURE AT,
    "throttle --P2 3" PURE AT,
    "compress --P2 12" PURE AT,
    "plot cubic --csv" PURE AT,
    "fluids ethane",
    "book",
    "book 5-10",
    "lab list",
    "lab start 1",
    "lab answer 1 Z 0.5",
    "lab answer 1 word yes",
    "lab hint 1 Z",
    "lab mark 1",
    "lab run 1",
    "lab reset 1",
    "lab key 1",
    "lab key 1 --id s2",
    "lab handouts roster.csv 1",
    "lab grade class 1",
    "lab grade class 1 --roster roster.csv --gradebook book.csv",
    "lab verify 1",
    "lab verify labs/1-own",
};

static const char work_file[] =
    "eoslab-work = 1\nid = s1\n[lab 1-own]\nZ = 0.3\n";

/* The pdflatex keeps what it was to typeset, and fails. */
static const char *const files[][2] = {
    {"rows.csv", "T,P\n250,7\n"},
    {"data.csv", "T,P,x\n260,9,0.5\n"},
    {"fluids.csv", "name,Tc,Pc,omega,M\nethane,307,48,0.12,32\n"},
    {"roster.csv", "Student ID,Username,Name\ns1,ann,Ann\ns2,bo,Bo\n"},
    {"class/work.txt", work_file},
    {"pdflatex", "#!/bin/sh\n/bin/cat class.tex >\"$HOME/seen.tex\"; exit 1\n"},
    {"labs/1-own/lab.txt",
     "eoslab-lab = 1\ntitle = Own\naims = To test.\n[variant]\nfluid = ethane\n"
     "T = 300 to 340 by 4\nP = 9\n[question Z]\nask = Z?\nquantity = Z\n"
     "[question word]\nask = Yes?\nanswer = yes\n"}};
static const char *const folders[] = {"class", "labs", "labs/1-own"};
static const char *const written[] = {"stdout", "work.txt", "other.txt",
                                      "out.gp", "book.csv", "seen.tex"};

typedef struct outcome {
    text result; /* the exit code, standard output and any files */
    text messages;
} outcome;

static _Noreturn void give_up(const char *what, const char *why)
{
    printf("Bail out! %s: %s\n", what, why);
    exit(1);
}

static void write_file(const char *path, const char *contents)
{
    FILE *file = fopen(path, "w");
    if (!file)
        give_up(path, "cannot be written");
    fputs(contents, file);
    fclose(file);
}

static _Noreturn void be_the_program(char *line)
{
    char *argv[MOST_WORDS] = {"eoslab"};
    int argc = 1;
    for (char *word = strtok(line, " "); word; word = strtok(NULL, " "))
        argv[argc++] = word;
    if (!freopen("stdout", "w", stdout) || !freopen("stderr", "w", stderr))
        abort();
    int code = run_command_line(argc, argv);
    fflush(stderr);
    _exit(code);
}

/* In a copy of this process, since a command keeps its state in statics. */
static int run(char *line, outcome *out)
{
    int status = 0;
    write_file("work.txt", work_file);
    fflush(NULL);
    pid_t child = fork();
    if (child == 0)
        be_the_program(line);
    if (waitpid(child, &status, 0) != child || !WIFEXITED(status))
        give_up(line, "crashed");
    *out = (outcome){0};
    text_addf(&out->result, "%d", WEXITSTATUS(status));
    for (size_t k = 0; k < COUNT_OF(written); k++) {
        text_add(&out->result, "\n--\n");
        if (file_exists(written[k]))
            file_read(written[k], 1 << 24, &out->result, &(failure){0});
        unlink(written[k]);
    }
    file_read("stderr", 1 << 20, &out->messages, &(failure){0});
    return WEXITSTATUS(status);
}

static void outcome_free(outcome *o)
{
    text_free(&o->result);
    text_free(&o->messages);
}

static bool is_ascii(const char *s)
{
    while (*s && !(*s & 0x80))
        s++;
    return !*s;
}

/* Whether the result is as the option asks, even without it. */
static bool is_so_already(const char *line, option which, const outcome *plain)
{
    bool is_data = strstr(line, "--json") || strstr(line, "--csv");
    return (which == OPT_ASCII && (is_data || is_ascii(plain->result.bytes))) ||
           (which == OPT_ALL && strstr(line, "--json")) ||
           (which == OPT_CSV && string_starts_with(line, "lab grade"));
}

static bool is_honest(const char *line, option which, const outcome *plain)
{
    const char *name = option_spec_of(which)->name;
    outcome with;
    if (!samples[which])
        give_up(name, "needs a sample");
    char *longer = text_format("%s %s %s", line, name, samples[which]),
         *unused = text_format("%s was not used", name);
    bool refused = run(longer, &with) == FAILURE_BAD_INPUT;
    const char *said = text_string(&with.messages);
    bool same = strcmp(with.result.bytes, plain->result.bytes) == 0;
    bool honest = same ? refused ||
                             strcmp(said, text_string(&plain->messages)) != 0 ||
                             is_so_already(line, which, plain)
                       : !strstr(said, unused) ||
                             strstr(text_string(&plain->messages), unused);
    if (!honest)
        printf("# %s: %s is %s\n", longer, name,
               same ? "ignored" : "said to be unused, but is not");
    outcome_free(&with);
    free(longer);
    free(unused);
    return honest;
}

static bool is_for(const command *c, const char *line)
{
    size_t length = strlen(c->name);
    return length && strncmp(line, c->name, length) == 0 &&
           (line[length] == ' ' || !line[length]);
}

static bool has_option(const char *line, option which)
{
    char *word = text_format(" %s ", option_spec_of(which)->name),
         *padded = text_format("%s ", line);
    bool has = strstr(padded, word);
    free(word);
    free(padded);
    return has;
}

typedef bool option_filter(option which);

static bool any_option(option which)
{
    return which < OPTION_COUNT;
}

/* One function reads the fluid and the state for all the commands. */
static bool varies_by_command(option which)
{
    return !option_set_has(OPTION_SET(EVERY(OF_MODEL), EVERY(OF_FLUID),
                                      EVERY(OF_STATE), OPT_FLUIDS, OPT_ASCII),
                           which) ||
           option_set_has(OPTION_SET(OPT_T, OPT_P, OPT_MASS, OPT_BY_MASS),
                          which);
}

static bool varies_by_plot(option which)
{
    return option_set_has(
        OPTION_SET(OPT_T, OPT_P, OPT_FROM, OPT_TO, OPT_POINTS), which);
}

/* Returns how many of the options that it tried were dishonest. */
static int sweep(const command *c, const char *line, option_filter *wanted)
{
    outcome plain;
    int faults = 0;
    char *copy = memory_copy_string(line);
    if (run(copy, &plain) == FAILURE_BAD_INPUT && c->run != command_lab_run)
        give_up(line, text_string(&plain.messages));
    for (option i = 0; i < OPTION_COUNT; i++)
        if (command_takes(c, i) && !has_option(line, i) && wanted(i))
            faults += !is_honest(line, i, &plain);
    outcome_free(&plain);
    free(copy);
    return faults;
}

static bool is_thorough(void)
{
    const char *rounds = getenv("ROUNDS");
    return rounds && strtol(rounds, NULL, 10) > 1;
}

static int sweep_formats(const command *c, const char *line)
{
    bool all = is_thorough() || strcmp(line, "state" PURE AT) == 0;
    int faults = sweep(c, line, all ? any_option : varies_by_command);
    for (option f = OPT_JSON; f <= OPT_CSV && is_thorough(); f++) {
        char *longer = text_format("%s %s", line, option_spec_of(f)->name);
        if (command_takes(c, f) && !has_option(line, OPT_CSV))
            faults += sweep(c, longer, any_option);
        free(longer);
    }
    return faults;
}

/* The screen reads its problem as `steps` does, and `check` prints only a
 * verdict, which most options rightly leave as it is. */
static int sweep_commands(void)
{
    size_t count;
    const command *all = command_list(&count);
    int faults = 0;
    for (const command *c = all; c < all + count; c++) {
        bool tried = !*c->name || c->run == command_check;
        for (size_t k = 0; k < COUNT_OF(lines_that_work); k++) {
            if (is_for(c, lines_that_work[k])) {
                faults += sweep_formats(c, lines_that_work[k]);
                tried = true;
            }
        }
        if (!tried)
            give_up(c->name, "needs a line that works");
    }
    return faults;
}

static int sweep_plots(void)
{
    size_t count;
    const command *c = command_list(&count);
    const plot_kind *kinds = plot_kinds(&count);
    int faults = 0;
    while (c->run != command_plot)
        c++;
    for (const plot_kind *k = kinds; k < kinds + count; k++) {
        static const char *const states[] = {"", " -T 260", " -P 9", AT};
        bool pure = k->subject == OF_PURE || k->subject == OF_ANY;
        bool all = is_thorough();
        for (size_t s = 0; s < (is_thorough() ? COUNT_OF(states) : 1); s++) {
            char *line = text_format("plot %s --json%s%s", k->name,
                                     pure ? PURE : MIXED, states[s]);
            faults += sweep(c, line, all ? any_option : varies_by_plot);
            free(line);
        }
    }
    return faults;
}

static char *enter_scratch(void)
{
    failure why = {0};
    char *made = scratch_create(&why),
         *folder = made ? realpath(made, NULL) : NULL;
    free(made);
    if (!folder || chdir(folder) != 0)
        give_up("no scratch folder", why.message);
    for (size_t k = 0; k < COUNT_OF(folders); k++)
        mkdir(folders[k], 0777);
    for (size_t k = 0; k < COUNT_OF(files); k++)
        write_file(files[k][0], files[k][1]);
    chmod("pdflatex", 0700);
    setenv("PATH", folder, 1);
    setenv("HOME", folder, 1);
    setenv("EOSLAB_WORK", "work.txt", 1);
    setenv("EOSLAB_LABS", "labs", 1);
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    return folder;
}

static void leave_scratch(char *folder)
{
    static const char *const made[] = {".work.txt.lock", ".other.txt.lock",
                                       "class/work.txt", "labs/1-own/lab.txt",
                                       "labs/1-own",     "labs",
                                       "class",          "handouts"};
    for (size_t k = 0; k < COUNT_OF(made); k++)
        remove(made[k]);
    scratch_remove(folder);
}

int main(void)
{
    char *folder = enter_scratch();
    display_start();
    puts("1..2");
    printf("%sok 1 - no command ignores an option\n",
           sweep_commands() ? "not " : "");
    printf("%sok 2 - no kind of plot ignores an option\n",
           sweep_plots() ? "not " : "");
    leave_scratch(folder);
    return 0;
}
