#pragma once

#include <QString>

#include <vector>

namespace parselens {

struct Sample {
    QString fileName;
    QString title;
    QString text;
};

struct Lesson {
    QString title;
    std::vector<Sample> samples;
};

/// The embedded grammars, in the order of sample_grammars/lessons.txt. The very first is shown at first start.
std::vector<Lesson> sampleLessons();

} // namespace parselens
