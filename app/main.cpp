// `parselens`: links Qt Core alone, and hands the window and the pictures over to `parselens-gui`.

#include "app/shared/console.h"
#include "app/start/huge_pages.h"
#include "app/start/program.h"

int main(int argc, char** argv) {
    parselens::reserveHugePages();
    parselens::prepareProcess();
    return parselens::runProgram(parselens::commandLineWords(argc, argv), nullptr);
}
