kind: asked
version: 1
cards:
  documents-at-the-workplace:
    cs: kde zjistím, které předpisy musím nosit do služby? stačí mít předpisy v tabletu nebo v počítači? můžeme mít s kolegy na pracovišti jedny předpisy dohromady? musím dodržovat i předpis, který u sebe mít nemusím? půjčí mi výpravčí předpis k nahlédnutí?
    en: where is it listed which rulebooks I must have on duty? are digital copies of the regulations enough? am I bound by a rulebook I do not have to carry?
  dispatchers-collection:
    cs: jaké předpisy musí být v dopravní kanceláři? co patří do sbírky výpravčího? musí mít každý výpravčí vlastní sadu předpisů? patří do sbírky i místní předpisy?
    en: which rulebooks must be in the dispatcher's office? does each dispatcher need his own set of regulations? do local rules belong in the collection?
  notices-at-a-post:
    cs: co musí viset na zdi v dopravní kanceláři? jaké pomůcky má mít výpravčí po ruce? co obsahuje vyvěšený výtah ze ZDD? kdo rozhodne, které vývěsky budou na stavědle?
    en: what must be posted on the wall of the dispatcher's office? which reference documents does a dispatcher keep handy? who decides which notices a post needs?
  filling-in-the-train-report:
    cs: co se píše do zprávy o vlaku? jaké datum dát do zprávy o vlaku? počítají se ve zprávě o vlaku i nápravy mašiny? potřebuje připojená část s vlastní mašinou zvláštní zprávu o vlaku?
    en: what do I write in the train report? which date goes on the train report? do I count the loco's axles? does an attached portion need a separate report?
  authorisation-of-outside-staff:
    cs: kde a jak získám Zmocnění, když dělám u soukromého dopravce? na jaké činnosti se Zmocnění dává? musím Zmocnění vozit s sebou a ukázat ho výpravčímu? kdo mi může Zmocnění sebrat a za co? kdo zařizuje poznání trati fírům cizího dopravce?
    en: how does a private operator's employee get authorised? can the dispatcher ask to see my authorisation? who can confiscate it and why? who is responsible for an outside driver knowing the route?
  colours-of-the-permit:
    cs: jakou barvu má obyčejná povolenka? k čemu je červená a k čemu modrá povolenka? která povolenka patří k první a která ke druhé koleji? kdo smí pouštět vlaky, když nejde žádné spojení?
    en: what colour is the normal permit? what are the red and blue permits for? who may send trains when all phones are dead?
  form-of-order-v:
    cs: jak vypadá formulář rozkazu V? co všechno se vyplňuje do véčka? kdo podepisuje všeobecný rozkaz? musí véčko podepsat i vlakvedoucí? patří na rozkaz V razítko?
    en: what fields does the V form have? who has to sign a general order? does the guard sign order V too?
  form-of-order-z:
    cs: co je předtištěno na zetku? co znamená část 1, 2 a 3 v rozkaze Z? kolik smím jet na rozkaz Z? co udělat s nepoužitými částmi zetka? píše se číslo koleje do rozkazu Z číslicí, nebo slovem?
    en: what do parts 1, 2 and 3 of the Z form say? how fast may I go on order Z? how do I cross out unused parts and write the track number on Z?
  form-of-order-pv:
    cs: kolik částí má pévéčko a co v nich je? kterou část Pv vyplnit na vjezd nebo odjezd, když nejde návěstidlo? která část Pv je na porouchaný přejezd? který bod Pv je pro vjezd na obsazenou kolej? která část Pv se týká automatického hradla a která neplatných oddílových návěstidel? kam v Pv napsat něco, co není předtištěné?
    en: what sections does the Pv form have? which part of Pv covers passing a failed signal? which part of Pv is for a faulty crossing or an occupied track?
  form-of-order-v-pmd:
    cs: jak se vyplňuje rozkaz pro posun mezi dopravnami? kolik bodů má formulář V PMD? mám platné body v rozkaze pro PMD kroužkovat, nebo škrtat? co všechno se z rozkazu V PMD dozvím? kdo musí podepsat rozkaz pro PMD?
    en: how do I fill in the V PMD form? do I circle the items that apply on a PMD order? who has to sign the order for a PMD?
