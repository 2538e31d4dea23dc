// MkDocs leaves each formula as TeX between \( and \), or between \[ and \].
for (const formula of document.querySelectorAll(".arithmatex")) {
    const displayMode = formula.tagName === "DIV";
    katex.render(formula.textContent.slice(2, -2), formula, {displayMode, throwOnError: false});
}
