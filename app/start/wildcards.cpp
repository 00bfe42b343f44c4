#include "app/start/wildcards.h"

#include <QDir>
#include <QFileInfo>

namespace parselens {

std::vector<std::string> withWildcardsExpanded(const std::vector<std::string>& paths) {
    std::vector<std::string> expanded;
    for (const std::string& path : paths) {
        const QFileInfo pattern(QString::fromStdString(path));
        QStringList matches;
        if (path.find_first_of("*?") != std::string::npos && !pattern.exists())
            matches = pattern.dir().entryList({pattern.fileName()}, QDir::Files, QDir::Name);
        if (matches.isEmpty())
            expanded.push_back(path);
        const QString folder = pattern.filePath().chopped(pattern.fileName().size());
        for (const QString& name : matches)
            expanded.push_back((folder + name).toStdString());
    }
    return expanded;
}

} // namespace parselens
