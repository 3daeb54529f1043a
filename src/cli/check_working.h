/* eoslab check --working FILE */
#ifndef CLI_CHECK_WORKING_H
#define CLI_CHECK_WORKING_H

#include "cli/commands.h"

command_function command_check_working;

#endif
