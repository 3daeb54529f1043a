/* The notices that the licences of the libraries inside the program require.
 * The linker sends main's call here, so that --version prints them too. */
#include <stdio.h>

#include "cli/options.h"
#include "support/failure.h"

int plain_command_line(int argc,
                       char **argv) __asm__("__real_run_command_line");
int command_line_with_notices(int argc,
                              char **argv) __asm__("__wrap_run_command_line");

static const unsigned char notices[] = {
#include "notices.inc"
};

static bool asks_for_version(int argc, char **argv)
{
    options given;
    failure why = {0};
    bool asks =
        options_read(&given, argc, argv, &why) && given.value[OPT_VERSION];
    options_free(&given);
    return asks;
}

int command_line_with_notices(int argc, char **argv)
{
    int status = plain_command_line(argc, argv);
    if (status != 0 || !asks_for_version(argc, argv))
        return status;
    if (fwrite(notices, sizeof notices, 1, stdout) == 1 && fflush(stdout) == 0)
        return 0;
    perror("eoslab: cannot write the output");
    return FAILURE_SYSTEM;
}
