"""Who may use each route and command. A new one fails the walk until it is listed here."""

PEOPLE = (
    "stranger",
    "handset",
    "trainee",
    "kez",
    "other trainee",
    "instructor",
    "other instructor",
    "kbi",
    "other kbi",
)

EVERYONE = set(PEOPLE)
INSTRUCTORS = {"instructor", "other instructor"}
MAINTAINERS = {"kbi", "other kbi"}
ACCOUNTS = INSTRUCTORS | MAINTAINERS
OWNER = {"instructor"}
DISTRICT = {"kbi"}
ADMINISTRATORS = set()  # the walk adds the administrator, who may use every route

RESULTS = (
    "debrief debrief-courses debrief-pdf debrief-table replay replay-state replay-again"  # also the trainees', in time
)

ROUTES = [
    (OWNER, RESULTS),
    (EVERYONE, "debriefs debrief-own-export debrief-own-delete"),
    (INSTRUCTORS, "debrief-people debrief-own-criteria"),
    (OWNER, "debrief-annotate debrief-release debrief-criteria debrief-person debrief-person-export debrief-kurs"),
    (OWNER, "debrief-klasse debrief-klasse-release debrief-klasse-pdf debrief-klasse-table"),
    (EVERYONE, "health guide openapi-json login logout home join szenarien szenario szenario-guided"),
    (ACCOUNTS, "password list_regions"),
    (ACCOUNTS | {"handset", "trainee", "kez", "other trainee"}, "map map-place map-tile"),
    (INSTRUCTORS, "create start klasse-new szenario-new szenario-check szenario-snippet szenario-test szenario-export"),
    (INSTRUCTORS, "regelwerke regelwerke-compare regelwerk regelwerk-export regelwerk-copy"),
    (OWNER, "api-command api-state read_journal instruct invite szenario-edit szenario-delete"),
    (OWNER, "regelwerk-edit regelwerk-delete"),
    (OWNER, "exercise-delete klasse-delete"),
    (OWNER, "console-of wall klasse-code console console-live console-command console-form"),
    (MAINTAINERS, "upkeep"),
    (DISTRICT, "upkeep-region upkeep-check upkeep-trial upkeep-history upkeep-places upkeep-bereichsfolge hilfsfrist"),
    (DISTRICT, "upkeep-unit-order upkeep-list upkeep-record upkeep-delete upkeep-export upkeep-upload upkeep-preview"),
    (DISTRICT, "upkeep-region-export"),
    (ADMINISTRATORS, "create_region accounts account-new account account-link token-new token-revoke"),
    (ADMINISTRATORS, "upkeep-region-create upkeep-region-import upkeep-assignments upkeep-region-copy"),
    (ADMINISTRATORS, "upkeep-region-rename upkeep-region-delete osm-import osm-status"),
]
NOTHING_THERE = {"gehoert-form", "map-tile"}  # in the walk's school, so a 404 means that the visitor got in
NOT_WALKED = {"api-root", "login-link"}  # always 404; a secret, tested with the accounts

# Routes at a seat are for whoever took that seat and for the exercise's instructor, if the seat has one of these roles.
DESK = {"disponent", "kez", "ausbilder"}
SEAT_ROUTES = [
    (DESK | {"fahrzeug"}, "seat command state merkblatt monitor monitor-screen sound fax fax-pdf fax-txt"),
    (DESK, "board-clock board-gespraech board-keys search-places search-schlagworte about-place alternatives palette"),
    (DESK, "einsatz einsatz-kopf einsatz-vorschlag einsatz-kraefte menu-einsatz menu-einsatzmittel menu-dienststelle"),
    (DESK, "form bericht telefon telefon-fragen funk-gehoert gehoert-form tagebuch map-lage szenario-bar"),
    ({"disponent", "ausbilder"}, "meldungen meldungen-lists"),
    (DESK, "board-auswertung"),
    ({"disponent"}, "board-hinweise"),
    ({"kez", "ausbilder"}, "kez kez-jobs"),
    ({"fahrzeug"}, "handset handset-display handset-choose"),
]

COMMANDS = [
    (
        {"disponent", "ausbilder"},
        """abmeldung.device abmeldung.end abmeldung.personnel abmeldung.unit alarm.cannot alarm.confirm allein.end
        allein.pause allein.run allein.skip anruf.accept anruf.ask anruf.attach anruf.call_back anruf.end anruf.hold
        aufgabe.dismiss aufgabe.do dienst.conditional dienst.end dienst.start einsatz.alarm einsatz.ask_lage
        einsatz.ask_staerke einsatz.book einsatz.change einsatz.close einsatz.contact einsatz.decide einsatz.edit
        einsatz.follow_up einsatz.inform einsatz.lagemeldung einsatz.late einsatz.move einsatz.note einsatz.open
        einsatz.overview einsatz.own einsatz.release einsatz.remind einsatz.reopen einsatz.request einsatz.sonderplan
        einsatz.tell_kbi einsatz.triage fahrt.drill fahrt.start fahrzeug.relocate fahrzeug.swap funk.abort funk.accept
        funk.accept_tonruf funk.block funk.broadcast funk.end funk.instruct funk.order funk.set_status funk.tell
        funk.unblock gebiet.cover gebiet.end gruppe.assign gruppe.plan gruppe.release gruppe.switch krankenhaus.close
        krankenhaus.open lage.ausnahmezustand lage.flaechenlage lage.notbetrieb nachbar.borrow nachbar.leave
        nachbar.lend nachbar.return netz.clear netz.fault netz.forbid patient.add patient.destination patient.escort
        patient.name probealarm.failure probealarm.repaired probealarm.start transport.book transport.cancel
        transport.collect transport.start uebung.announce uebung.end uebung.open wache.announce wache.end""",
    ),
    ({"disponent", "fahrzeug", "ausbilder"}, "einsatz.staerke funk.notruf_end funk.readback"),
    (
        {"fahrzeug", "ausbilder"},
        """funk.board funk.einzelruf funk.leave funk.notruf funk.report funk.say funk.status funk.tonruf
        patient.ortstaste""",
    ),
    ({"kez", "ausbilder"}, "kez.alarm kez.assign kez.done kez.lage"),
    ({"kez", "disponent", "ausbilder"}, "kez.return"),
    (
        {"ausbilder"},
        """anliegen.inject
        anruf.hand_back anruf.inject anruf.speak anruf.take_over besatzung.panne besatzung.set_rate besatzung.speak
        clock.advance clock.pause clock.run ereignis.fire ereignis.hold ereignis.release ereignis.skip exercise.end
        notiz.pin probealarm.calendar schicht.set_load szenario.load szenario.notify vorfall.inject
        vorfall.inject_panne""",
    ),
    (
        set(),
        """abmeldung.overdue alarm.call alarm.expired alarm.repeat alarm.replace alarm.sms anliegen.ring anruf.give_up
        anruf.redial anruf.ring besatzung.remind besatzung.step clock.interrupt dienst.due einsatz.lage_due
        ereignis.due funk.notruf_expire gruppe.due gruppe.report kez.report_back kez.stand_in krankenhaus.expire
        nachbar.correction_due netz.pass_on nochmal.take_over probealarm.due probealarm.finish schicht.next stelle.look
        szenario.conclude transport.due uebung.due uebung.police vorfall.ask_again vorfall.begin vorfall.panne
        wache.begin""",
    ),
]


def by_name(table):
    return {name: allowed for allowed, names in table for name in names.split()}
