kind: questions
version: 1

questions:
  - id: post-st-roman
    card: marking-boxes-and-keys
    articles: [126]
    ask:
      cs: 'Co je ve stanici označeno „St II“?'
      en: 'What is labelled St II in a station?'
    right:
      cs: 'Výhybkářské stanoviště.'
      en: 'A switchman’s post.'
    wrong:
      - cs: 'Stavědlo.'
        en: 'A signal box.'
      - cs: 'Závorářské stanoviště.'
        en: 'A crossing keeper’s post.'
    why:
      cs: 'Stavědlo má číslo arabské, závorářské stanoviště zkratku Zv.'
      en: 'A signal box has an Arabic number, and a crossing keeper’s post is Zv.'

  - id: keeper-reports-to
    card: duties-of-line-posts
    articles: [129]
    ask:
      cs: 'Komu hlásí závorář na širé trati nástup služby?'
      en: 'To whom does an open-line crossing keeper report on duty?'
    right:
      cs: 'Výpravčím všech sousedních dopraven.'
      en: 'The dispatchers of all neighbouring operating points.'
    wrong:
      - cs: 'Jen výpravčímu bližší stanice.'
        en: 'Only the dispatcher of the nearer station.'
      - cs: 'Provoznímu dispečerovi.'
        en: 'The traffic controller.'
    why:
      cs: 'Hlásí jej ihned po převzetí služby.'
      en: 'The report is made right after taking over.'

  - id: watchman-post-informing
    card: line-watchmen
    articles: [131]
    ask:
      cs: 'Kdo odpovídá za písemné zpravení vlaků o zřízení stanoviště strážníka trati?'
      en: 'Who answers for telling trains in writing of a lookout’s post?'
    right:
      cs: 'Výpravčí dispoziční (výchozí) stanice.'
      en: 'The controlling or starting station’s dispatcher.'
    wrong:
      - cs: 'Strážník trati.'
        en: 'The lookout.'
      - cs: 'Vedoucí jednotky, která o stanoviště požádala.'
        en: 'The head of the unit that asked for the post to be set up.'
    why:
      cs: 'Vedoucí žádající jednotky odpovídá jen za vybavení a obsazení stanoviště.'
      en: 'The head of the requesting unit answers only for equipping and staffing it.'

  - id: watchman-post-active-when
    card: line-watchmen
    articles: [132]
    ask:
      cs: 'Kdy je stanoviště strážníka trati aktivováno?'
      en: 'When does a lookout’s post become active?'
    right:
      cs: 'Ohlášením nástupu výpravčím všech sousedních stanic.'
      en: 'When the lookout reports on duty to all neighbouring stations.'
    wrong:
      - cs: 'V čase uvedeném ve výlukovém rozkaze.'
        en: 'At the time stated in the closure order.'
      - cs: 'Písemným zpravením prvního vlaku, který kolem něj pojede.'
        en: 'When the first train that is to pass it is told of it in writing.'
    why:
      cs: 'Obdobně je zrušeno ohlášením konce služby.'
      en: 'Likewise it closes when the lookout reports off.'

  - id: keeper-finds-crossing-fault
    card: duties-of-keepers
    articles: [134]
    ask:
      cs: 'Závorář zjistí poruchu PZZ po potvrzení předvídaného odjezdu a strojvedoucího už nelze zpravit. Co udělá?'
      en: 'A crossing keeper finds a fault after confirming an announcement, and the driver can no longer be told. What now?'
    right:
      cs: 'Stihne-li to, zajistí střežení přejezdu.'
      en: 'Have the crossing guarded, time permitting.'
    wrong:
      - cs: 'Poruchu zapíše a ohlásí ji po průjezdu vlaku.'
        en: 'Log the fault and report it after the train has passed.'
      - cs: 'Zůstane na stanovišti a vyčká udržujícího zaměstnance.'
        en: 'Stay at the post and wait for the maintainer to come.'
    why:
      cs: 'Nejprve se snaží zpravit strojvedoucího; nejde-li to, následuje střežení.'
      en: 'The first duty is to inform the driver; failing that, the crossing is guarded.'

  - id: clock-failure
    card: railway-time
    articles: [142]
    ask:
      cs: 'Hodiny v dopravní kanceláři se porouchaly. Který čas rozhoduje?'
      en: 'The clock in the dispatcher’s office has failed. Which time decides?'
    right:
      cs: 'Hodinky výpravčího porovnané s oběma sousedy.'
      en: 'The dispatcher’s watch, compared with both neighbours.'
    wrong:
      - cs: 'Hodiny na nástupišti porovnané s časovým znamením.'
        en: 'The platform clock, compared with a broadcast time signal.'
      - cs: 'Hodinky strojvedoucího prvního vlaku, který přijede.'
        en: 'The watch of the driver of the first train that arrives.'
    why:
      cs: 'Výpravčí si čas porovná s výpravčími obou sousedních stanic.'
      en: 'The dispatcher checks the time with the dispatchers on both sides.'

  - id: line-table-notice
    card: changes-to-the-line-tables
    articles: [145]
    ask:
      cs: 'Jak dlouho před účinností musí být zveřejněna změna TTP?'
      en: 'How long before it takes effect must a change to the line tables be published?'
    right:
      cs: 'Nejméně 21 dní.'
      en: 'At least 21 days.'
    wrong:
      - cs: 'Nejméně 15 dní.'
        en: 'At least 15 days.'
      - cs: 'Nejméně týden.'
        en: 'At least a week.'
    why:
      cs: 'Patnáct dnů platí pro zveřejnění jízdního řádu, týden pro pomůcky GVD.'
      en: 'Fifteen days is for publishing the timetable, and a week for timetable documents.'

  - id: sudden-change-conditions
    card: changes-to-the-line-tables
    articles: [147]
    ask:
      cs: 'Kdo stanoví podmínky provozu při náhlé dočasné změně údajů TTP?'
      en: 'Who sets the operating conditions after a sudden temporary change in line data?'
    right:
      cs: 'Pověřený zaměstnanec SDC.'
      en: 'An authorised SDC employee.'
    wrong:
      - cs: 'Výpravčí dispoziční stanice.'
        en: 'The controlling station’s dispatcher.'
      - cs: 'Provozní dispečer.'
        en: 'The traffic controller.'
    why:
      cs: 'Stanice pak o podmínkách zpravují vlaky písemnými rozkazy.'
      en: 'The stations then pass them to trains by written order.'
