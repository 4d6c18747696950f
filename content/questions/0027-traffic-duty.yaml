kind: questions
version: 1

questions:
  - id: off-duty-colleague
    card: qualification-for-duty
    articles: [32]
    ask:
      cs: 'Smí dopravní službu samostatně vykonávat způsobilý a zmocněný výpravčí, který není ve službě?'
      en: 'May a qualified, authorised dispatcher who is off duty perform traffic duty alone?'
    right:
      cs: 'Ne, musí být také ve službě.'
      en: 'No, they must also be on duty.'
    wrong:
      - cs: 'Ano, způsobilost a zmocnění stačí.'
        en: 'Yes, qualification and authorisation are enough.'
      - cs: 'Ano, požádá-li jej o to sloužící kolega.'
        en: 'Yes, if the colleague on duty asks them to.'
    why:
      cs: 'Všechny tři podmínky platí současně.'
      en: 'All three conditions must hold together.'

  - id: trainee-surname
    card: trainees-on-duty
    articles: [34]
    ask:
      cs: 'Čí příjmení uvádí v hlášeních zaměstnanec ve výcviku?'
      en: 'Whose surname does an employee in training (výcvik) give in reports?'
    right:
      cs: 'Toho, kdo na něj dozírá.'
      en: 'The supervisor’s.'
    wrong:
      - cs: 'Své vlastní.'
        en: 'Their own.'
      - cs: 'Své i dozírajícího současně.'
        en: 'Their own and the supervisor’s.'
    why:
      cs: 'Vlastní příjmení se používá až v zácviku a při zkoušce D-08.'
      en: 'One’s own surname is used only in familiarisation and at exam D-08.'

  - id: familiarisation-responsibility
    card: trainees-on-duty
    articles: [34]
    ask:
      cs: 'Kdo odpovídá za dopravní službu, kterou koná zaměstnanec v zácviku?'
      en: 'Who is responsible for the duty done by an employee in familiarisation (zácvik)?'
    right:
      cs: 'Plně on sám i dozírající zaměstnanec.'
      en: 'Both they and the supervisor, in full.'
    wrong:
      - cs: 'Pouze dozírající zaměstnanec.'
        en: 'Only the supervisor.'
      - cs: 'Pouze on sám, protože už je způsobilý.'
        en: 'Only they, since they are already qualified.'
    why:
      cs: 'Zacvičovaný odpovídá podle své způsobilosti a dozírajícího to odpovědnosti nezbavuje.'
      en: 'They answer within their qualification, and that does not relieve the supervisor.'

  - id: relearn-after-months
    card: local-and-route-knowledge
    articles: [35]
    ask:
      cs: 'Po jak dlouhé době bez služby na pracovišti je nutné nové seznámení se ZDD a místními poměry?'
      en: 'After how long without duty at a workplace must its rules and conditions be learnt again?'
    right:
      cs: 'Po více než 13 měsících.'
      en: 'More than 13 months.'
    wrong:
      - cs: 'Po více než 6 měsících.'
        en: 'More than 6 months.'
      - cs: 'Po více než 24 měsících.'
        en: 'More than 24 months.'
    why:
      cs: 'Lhůta 13 měsíců se počítá pro každé pracoviště zvlášť.'
      en: 'The 13 months count for each workplace separately.'

  - id: dispatcher-line-knowledge
    card: local-and-route-knowledge
    articles: [36]
    ask:
      cs: 'Musí výpravčí prokázat znalost traťových poměrů?'
      en: 'Must a dispatcher show knowledge of line conditions?'
    right:
      cs: 'Ano, v přilehlých mezistaničních úsecích.'
      en: 'Yes, on the adjoining stretches between stations.'
    wrong:
      - cs: 'Ne, stačí mu místní poměry.'
        en: 'No, local conditions are enough.'
      - cs: 'Ano, v celém dispozičním úseku.'
        en: 'Yes, over the whole control section.'
    why:
      cs: 'Potřebuje ji k řízení dopravy a řešení mimořádných situací v sousedních úsecích.'
      en: 'It is needed to control traffic and handle disruption on those stretches.'

  - id: who-is-pilot
    card: local-and-route-knowledge
    articles: [37]
    ask:
      cs: 'Kdo může být pilotem strojvedoucího, který nezná trať?'
      en: 'Who can pilot a driver who does not know the line?'
    right:
      cs: 'Druhý strojvedoucí, který ji zná.'
      en: 'A second driver who knows it.'
    wrong:
      - cs: 'Vlakvedoucí, který po ní pravidelně jezdí.'
        en: 'A chief conductor who regularly works it.'
      - cs: 'Výpravčí některé z přilehlých stanic.'
        en: 'The dispatcher of an adjoining station.'
    why:
      cs: 'Pilot je vždy strojvedoucí; na elektrickém vozidle s oprávněním pro tuto trakci.'
      en: 'A pilot is a driver, licensed for electric traction if the vehicle is electric.'

  - id: yellow-armband
    card: uniform-and-badges
    articles: [38]
    ask:
      cs: 'Koho označuje žlutá páska na levém rukávu?'
      en: 'Who wears a yellow band on the left sleeve?'
    right:
      cs: 'Toho, kdo není způsobilý k samostatné službě.'
      en: 'Someone not qualified to work alone.'
    wrong:
      - cs: 'Toho, kdo mimořádně slouží bez stejnokroje.'
        en: 'Someone exceptionally on duty without uniform.'
      - cs: 'Vedoucího posunu.'
        en: 'The shunt leader.'
    why:
      cs: 'Bez stejnokroje se nosí červená páska na rukávu; vedoucí posunu ji má na čepici či přilbě.'
      en: 'Without uniform the armband is red; the shunt leader has a red band on the cap or helmet.'

  - id: shunt-leader-badge
    card: uniform-and-badges
    articles: [38]
    ask:
      cs: 'Jaké služební označení má vedoucí posunu?'
      en: 'What marks out the shunt leader?'
    right:
      cs: 'Červenou pásku na čepici nebo přilbě.'
      en: 'A red band on the cap or helmet.'
    wrong:
      - cs: 'Světlemodrou pásku na stejnokrojové čepici.'
        en: 'A light blue band on the uniform cap.'
      - cs: 'Červenou stejnokrojovou čepici.'
        en: 'A red uniform cap.'
    why:
      cs: 'Světlemodrou pásku má vedoucí vlakové čety, červenou čepici výpravčí.'
      en: 'Light blue marks the leader of the conductors, and the red cap a dispatcher.'

  - id: instruction-directly
    card: giving-instructions
    articles: [41]
    ask:
      cs: 'Co znamená dát pokyn přímo?'
      en: 'What does giving an instruction directly mean?'
    right:
      cs: 'Dát jej bez prostředníka, třeba i telefonem.'
      en: 'Giving it with no intermediary, by telephone if need be.'
    wrong:
      - cs: 'Dát jej výhradně při osobním setkání.'
        en: 'Giving it face to face only.'
      - cs: 'Dát jej ihned, třeba i přes jiného zaměstnance.'
        en: 'Giving it at once, through a colleague if need be.'
    why:
      cs: 'Osobní setkání vyžaduje pokyn daný osobně; přímý pokyn jen vylučuje prostředníka.'
      en: 'Face to face is “in person”; “directly” only rules out an intermediary.'

  - id: interrupting-traffic-task
    card: giving-instructions
    articles: [41]
    ask:
      cs: 'Kdy se smí zahájený dopravní úkon přerušit jinou činností?'
      en: 'When may a traffic task be interrupted by other work?'
    right:
      cs: 'Při odvracení hrozícího nebezpečí.'
      en: 'To avert imminent danger.'
    wrong:
      - cs: 'Volá-li provozní dispečer.'
        en: 'When the controller calls.'
      - cs: 'Hrozí-li zpoždění vlaku.'
        en: 'To avoid a delay.'
    why:
      cs: 'Jinou výjimku předpis nezná.'
      en: 'The regulation has no other exception.'

  - id: dangerous-instruction
    card: giving-instructions
    articles: [41]
    ask:
      cs: 'Nadřízený trvá na pokynu, který zřejmě ohrožuje bezpečnost dopravy. Co uděláte?'
      en: 'A superior insists on an instruction that plainly endangers safety. What do you do?'
    right:
      cs: 'Nesplním jej a ohlásím to vyššímu nadřízenému.'
      en: 'Refuse, and report it to a higher superior.'
    wrong:
      - cs: 'Vyžádám si písemný rozkaz a teprve pak jej splním.'
        en: 'Ask for it in writing, and then carry it out.'
      - cs: 'Splním jej a námitku zapíši do dopravního deníku.'
        en: 'Carry it out and note an objection in the register.'
    why:
      cs: 'Písemný rozkaz řeší pochybnost o souladu s předpisy, ne zřejmé ohrožení.'
      en: 'A written order settles a doubt about the rules, not an evident danger.'

  - id: delegated-shunting-responsibility
    card: giving-instructions
    articles: [42]
    ask:
      cs: 'ZDD svěřila organizaci posunu jinému zaměstnanci. Kdo řídí výkon dopravní služby a odpovídá za něj?'
      en: 'The local rules give the organising of shunting to another employee. Who directs traffic duty and answers for it?'
    right:
      cs: 'Výpravčí.'
      en: 'The dispatcher.'
    wrong:
      - cs: 'Tento pověřený zaměstnanec.'
        en: 'The employee so appointed.'
      - cs: 'Provozní dispečer.'
        en: 'The traffic controller.'
    why:
      cs: 'Svěřením jednotlivých činností se řízení ani odpovědnost nepřenáší.'
      en: 'Handing over particular tasks transfers neither direction nor responsibility.'

  - id: short-names-in-orders
    card: keeping-records
    articles: [43]
    ask:
      cs: 'Smí se v písemném rozkaze použít zkrácený název stanice uvedený v ZDD?'
      en: 'May a written order use a short station name listed in the local rules?'
    right:
      cs: 'Ne, dovoleny jsou jen obecně platné zkratky.'
      en: 'No, only general abbreviations are allowed.'
    wrong:
      - cs: 'Ano, stejně jako v dopravním deníku.'
        en: 'Yes, just as in the train register.'
      - cs: 'Ano, pokud jej strojvedoucí zná.'
        en: 'Yes, if the driver knows it.'
    why:
      cs: 'Místní zkratky patří jen do ostatní dopravní dokumentace.'
      en: 'Local abbreviations belong only in the other traffic records.'

  - id: recording-replaces
    card: keeping-records
    articles: [43]
    ask:
      cs: 'Které zápisy nahrazuje záznam hovorů technickým zařízením?'
      en: 'Which entries does a technical recording of calls replace?'
    right:
      cs: 'Zápisy hovorů v telefonním zápisníku.'
      en: 'Entries of calls in the telephone log.'
    wrong:
      - cs: 'Zápisy v dopravním deníku.'
        en: 'Entries in the train register.'
      - cs: 'Zápisy ve veškeré dokumentaci.'
        en: 'Entries in every traffic record.'
    why:
      cs: 'Jiná dokumentace se píše dál, pokud předpis nestanoví výjimku.'
      en: 'Other records are still written unless a rule makes an exception.'

  - id: records-kept-for
    card: keeping-records
    articles: [44]
    ask:
      cs: 'Jak dlouho se uchovává dopravní dokumentace a technický záznam, není-li určeno jinak?'
      en: 'How long are traffic records and technical recordings kept, unless set otherwise?'
    right:
      cs: 'Dokumentace rok, záznam alespoň 12 hodin.'
      en: 'Records a year, recordings at least 12 hours.'
    wrong:
      - cs: 'Dokumentace pět let, záznam alespoň 12 hodin.'
        en: 'Records five years, recordings at least 12 hours.'
      - cs: 'Dokumentace rok, záznam alespoň 30 dnů.'
        en: 'Records a year, recordings at least 30 days.'
    why:
      cs: 'Jinou lhůtu může dát skartační řád, u záznamu delší zvláštní opatření.'
      en: 'The disposal rules may set another period, and a special measure a longer one for recordings.'

  - id: handover-always-written
    card: handing-over-duty
    articles: [52]
    ask:
      cs: 'Jak odevzdává výpravčí dopravní službu?'
      en: 'How does a dispatcher hand over duty?'
    right:
      cs: 'Vždy písemně, a dovolí-li to rozvrh, i osobně a ústně.'
      en: 'Always in writing and, if the roster allows, in person and orally.'
    wrong:
      - cs: 'Vždy ústně, písemně jen při mimořádnostech.'
        en: 'Always orally, and in writing when something is unusual.'
      - cs: 'Písemně jen tehdy, když se s nástupcem osobně nesetká.'
        en: 'In writing only when the successor will not be met face to face.'
    why:
      cs: 'Písemná forma je povinná i pro výhybkáře, strážníky oddílů a závoráře.'
      en: 'Writing is also compulsory for switchmen, block keepers and crossing keepers.'

  - id: handover-valid-when
    card: handing-over-duty
    articles: [52]
    ask:
      cs: 'Kdy je osobní odevzdávka služby platná?'
      en: 'When is a handover in person valid?'
    right:
      cs: 'Po podpisu odevzdávajícího i nastupujícího.'
      en: 'Once both employees have signed.'
    wrong:
      - cs: 'Po podpisu odevzdávajícího a ústním předání.'
        en: 'Once the outgoing employee has signed and briefed.'
      - cs: 'Koncem směny podle rozvrhu.'
        en: 'Once the shift has ended.'
    why:
      cs: 'Do převzetí nesmí odevzdávající službu opustit.'
      en: 'Until it is taken over, the outgoing employee must not leave.'

  - id: staff-leader-leaves-train
    card: leaving-the-workplace
    articles: [58]
    ask:
      cs: 'Co potřebuje vedoucí obsluhy vlaku, aby se ve stanici směl vzdálit od vlaku?'
      en: 'What does the leader of the train staff need before leaving the train in a station?'
    right:
      cs: 'Mít souhlas výpravčího a upozornit strojvedoucího.'
      en: 'The dispatcher’s consent, and to warn the driver.'
    wrong:
      - cs: 'Mít souhlas strojvedoucího; výpravčího se to netýká.'
        en: 'The driver’s consent; the dispatcher is not involved.'
      - cs: 'Pověřit zastupováním jiného člena obsluhy.'
        en: 'To name another member of the staff as deputy.'
    why:
      cs: 'Návrat pak ohlásí výpravčímu i strojvedoucímu.'
      en: 'The return is then reported to both of them.'

  - id: public-open-ground
    card: public-access
    articles: [59]
    ask:
      cs: 'Od jaké vzdálenosti od osy krajní koleje jsou volné plochy přístupné veřejnosti?'
      en: 'From what distance from the centre of the outermost track is open ground public?'
    right:
      cs: 'Od 2,5 m.'
      en: 'From 2.5 m.'
    wrong:
      - cs: 'Od 3 m.'
        en: 'From 3 m.'
      - cs: 'Od 4,75 m.'
        en: 'From 4.75 m.'
    why:
      cs: 'Volná plocha musí být od osy vzdálena nejméně 2,5 m.'
      en: 'It must be at least 2.5 m from the track’s centre line.'
