// The page of `rcpp serve`. It gathers flags and shows what the server makes of them.

import {byId, say} from "./dom.js";
import {form, startAfresh} from "./form.js";
import {readOrder} from "./reading.js";
import {listenToResult, showWhetherStale} from "./result.js";
import {listenForSearches, watchSearch} from "./search.js";
import {start} from "./server.js";
import {listenForSettings, showRules, showSettings} from "./settings.js";
import {listenForOrders} from "./sources.js";

say("version", `rcpp ${start.version}`);
listenForOrders();
listenForSettings();
listenForSearches();
listenToResult();
document.addEventListener("form-changed", () => {
  say("search-error", "");
  showRules();
  showWhetherStale();
  readOrder();
});
document.addEventListener("input", showWhetherStale);
byId("afresh").onclick = startAfresh;
showSettings();
readOrder();
if (form.search) watchSearch();
