kind: questions
version: 1

questions:
  - id: who-routes-exceptional-load
    card: what-is-an-exceptional-load
    articles: [1258]
    ask:
      cs: 'Kdo za ČD stanoví přepravní cestu a podmínky dopravy mimořádné zásilky?'
      en: 'Who sets the routing and conditions for an exceptional consignment at ČD?'
    right:
      cs: 'URMIZA'
      en: 'URMIZA'
    wrong:
      - cs: 'Provozní dispečer'
        en: 'The traffic controller'
      - cs: 'Odesílací stanice'
        en: 'The forwarding station'
    why:
      cs: 'Přepravu projednává a její cestu i podmínky určuje Ústřední registr mimořádných zásilek.'
      en: 'The central register of exceptional consignments clears the move and sets its routing and conditions.'

  - id: exceptional-loads-meeting
    card: carrying-an-exceptional-load
    articles: [1260]
    ask:
      cs: 'Smějí se na širé dvoukolejné trati setkat dva vlaky s mimořádnou zásilkou?'
      en: 'May two trains with exceptional consignments meet on the open double line?'
    right:
      cs: 'Jen je-li to zvlášť dovoleno'
      en: 'Only if it is specially allowed'
    wrong:
      - cs: 'Ano, jedou-li oba nejvýše 30 km/h'
        en: 'Yes, if both keep to 30 km/h at most'
      - cs: 'Ano, mají-li oba strojvedoucí rozkaz Op'
        en: 'Yes, if both of the drivers hold order Op'
    why:
      cs: 'Bez zvláštního dovolení se takové vlaky na sousedních kolejích setkat nesmějí.'
      en: 'Without special permission such trains may not meet on adjacent tracks.'

  - id: exceptional-load-notice-time
    card: carrying-an-exceptional-load
    articles: [1260]
    ask:
      cs: 'Kdy nejpozději ohlásí dispoziční stanice, kterým vlakem pojede mimořádná zásilka?'
      en: 'By when must the controlling station say which train will carry an exceptional consignment?'
    right:
      cs: 'Dvě hodiny před odesláním'
      en: 'Two hours before it is sent'
    wrong:
      - cs: 'Hodinu před odesláním'
        en: 'An hour before it is sent'
      - cs: 'Třicet minut před odesláním'
        en: 'Thirty minutes before it is sent'
    why:
      cs: 'Ohlašuje se všem stanicím nejméně dvě hodiny předem.'
      en: 'All stations are told at least two hours ahead.'

  - id: speed-after-slash
    card: speed-with-a-slash
    articles: [1265]
    ask:
      cs: 'Co znamená číslo 20 v rozkazu „Rychlost 50/20 km/h“?'
      en: 'What does the 20 mean in the order „Rychlost 50/20 km/h“?'
    right:
      cs: 'Rychlost v obvodu návěstidla, které nařizuje 30 až 60 km/h'
      en: 'The speed in the area of a signal that orders 30 to 60 km/h'
    wrong:
      - cs: 'Rychlost při setkání s vlakem na sousední koleji'
        en: 'The speed when meeting a train on the next track'
      - cs: 'Rychlost na mostech a v tunelech na celé cestě'
        en: 'The speed on bridges and in tunnels all the way'
    why:
      cs: 'Údaj za lomítkem platí při návěstěném snížení rychlosti a přes výhybky stanic s rychlostí do 40 km/h.'
      en: 'The second figure applies at signalled reductions and over points at stations limited to 40 km/h or less.'

  - id: restricted-load-no-communication
    card: holding-an-exceptional-load
    articles: [1267]
    ask:
      cs: 'Nastalo nemožné dorozumění a vlak veze mimořádnou zásilku s omezením. Co udělá výpravčí?'
      en: 'Communication is impossible and a train carries a restricted exceptional consignment. What does the dispatcher do?'
    right:
      cs: 'Vlak zdrží, nebo zásilku odstaví'
      en: 'Holds it, or takes the load off'
    wrong:
      - cs: 'Vypraví jej podle rozhledových poměrů'
        en: 'Sends it on sight to the next station'
      - cs: 'Vypraví jej, má-li u sebe povolenku'
        en: 'Sends it provided that he holds the permit'
    why:
      cs: 'Vypravit lze jen zásilku, která se smí přepravovat bez jakéhokoli omezení.'
      en: 'Only a load that may travel with no restriction at all can be sent.'

  - id: lightest-wagon-with-banker
    card: marshalling-for-a-banker
    articles: [1273]
    ask:
      cs: 'Který vůz nesmí být ve vlaku s jedním postrkem?'
      en: 'Which wagon may not be in a train with one banker?'
    right:
      cs: 'Vůz o dopravní hmotnosti 9 t'
      en: 'A wagon weighing 9 t gross'
    wrong:
      - cs: 'Běžný prázdný vůz o 14 t'
        en: 'A plain empty of 14 t'
      - cs: 'Vůz s koncově naloženým kolovým vozidlem'
        en: 'A wagon with an end-loaded wheeled vehicle'
    why:
      cs: 'Zakázány jsou vozy pod 10 t; koncové nakládání postrku nebrání.'
      en: 'Wagons under 10 t are barred; end loading does not prevent banking.'
