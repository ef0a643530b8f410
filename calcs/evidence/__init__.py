"""One record of what is known of a component's moisture. All of it is Kingpost's own rules.

`readings` says which days of a sensor can be believed, `places` when a place was wet, `record`
joins the places of a component, and `stretches` and `dose` say what each day adds. `exposure` and
`leak_warning` bring in the transport model. The dose, the service class, the inspection dates, the
alerts and the work all read this record.
"""
