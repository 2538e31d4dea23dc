import pandas

import rcpp

table = pandas.DataFrame({"Product": ["PE 710", "PE 450", "PE 250"], "Qty": [24, 40, 90], "OD (mm)": [710, 450, 250],
                          "Wall (mm)": [42.1, 26.7, 14.8], "kg/m": [89.3, 35.9, 11.1], "Length (m)": 11.8})
order = rcpp.read_instance(table, containers=["40hc"])
result = rcpp.ship(order, time_limit=5)
print(result.plan.containers_used, "containers, at least", int(result.plan.lower_bound))

rings = result.plan.layouts[0].rings
print("the first load reaches up to", round(max(rings.y + order.outer_radii[rings.type])), "mm")
result.plan.plot().savefig("load.png")
rcpp.write_report("sheet.html", result)
