#include "core/parse/parser.h"

#include "core/parse/drivers.h"

namespace parselens {

Trace parse(const Analysis& analysis, Method method, std::vector<Token> tokens, const ParseOptions& options) {
    Recorder recorder(analysis.grammar(), method, std::move(tokens), options);
    if (method == Method::Ll1)
        driveLl(*analysis.llTable(), recorder);
    else
        driveLr(*analysis.lrTable(method), recorder);
    return std::move(recorder.trace());
}

} // namespace parselens
