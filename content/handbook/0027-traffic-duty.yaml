kind: handbook
version: 1
id: traffic-duty
title: { cs: 'Dopravní služba', en: 'Traffic duty' }

cards:
  - id: safety-comes-from-the-rules
    articles: [27, 28, 29]
    title: { cs: 'Zásady dopravní služby', en: 'Principles of traffic duty' }
    text:
      cs: |-
        Dopravní služba zabezpečuje jízdy vlaků, posun a jízdy na vyloučené koleje; ve službě se dělá jen práce. I drobné porušení předpisu může ohrozit lidi. Co D2 neřeší, dělá se v jeho duchu podle nejlepšího vědomí. Každý odpovídá za bezpečnost v rozsahu své způsobilosti.
      en: |-
        Traffic duty safeguards trains, shunting and moves on closed tracks; on duty one does only one's work. Even a small breach can endanger people. What D2 does not cover is done in its spirit, to the best of one's knowledge. Everyone answers for safety within his qualification.
    keywords: { cs: ['případ', 'který předpis neřeší'], en: ['case not covered'] }

  - id: qualification-for-duty
    articles: [30, 31, 32, 33]
    title: { cs: 'Odborná způsobilost', en: 'Qualification' }
    text:
      cs: |-
        Zkoušky určuje předpis Ok2 a znalosti je nutné stále obnovovat. Samostatně slouží jen způsobilý a zmocněný zaměstnanec, který je ve službě. Odpovídá osobně, nebezpečí ihned odvrací a své úkony nesmí přenechat neoprávněnému. Na pracovišti má předpisy podle příloh 1 až 3.
      en: |-
        Ok2 sets the exams, and knowledge must be kept up. Only a qualified, authorised person who is on duty works alone. He answers personally, averts danger at once, and may not hand his tasks to anyone unauthorised. His workplace has the regulations of appendices 1 to 3.
    keywords:
      cs: ['zkoušky', 'školení', 'osobní odpovědnost', 'kdo smí sloužit samostatně']
      en: ['exams', 'training', 'who may work unsupervised']

  - id: trainees-on-duty
    articles: [34]
    title: { cs: 'Výcvik a zácvik', en: 'Trainees on duty' }
    text:
      cs: |-
        Bez způsobilosti se slouží jen pod přímým dozorem. Ve výcviku se v hlášeních používá příjmení dozírajícího. V zácviku a při zkoušce D-08 vlastní, s plnou odpovědností. Dozírající odpovídá plně vždy.
      en: |-
        Without the qualification one works only under direct supervision. In basic training, messages use the supervisor's surname. In local practice and at the D-08 exam one uses one's own, with full responsibility. The supervisor is always fully responsible.
    keywords: { cs: ['čí příjmení', 'dozor'], en: ['whose surname', 'supervision'] }

  - id: local-and-route-knowledge
    articles: [35, 36, 37]
    title: { cs: 'Znalost místních a traťových poměrů', en: 'Local and route knowledge' }
    text:
      cs: |-
        Před samostatnou službou se zaměstnanec seznámí se ZDD, místem a zařízením a podepíše to. Výpravčí zná i přilehlé úseky. Po více než 13 měsících bez služby na daném místě se poznání opakuje. Strojvedoucí, který trať nezná, dostane jako pilota jiného strojvedoucího; nedostal-li, vyžádá si ho.
      en: |-
        Before working alone, one learns the local rules, the place and the equipment, and signs for it. A dispatcher also knows the adjoining lines. After more than 13 months away from a place, it is learnt again. A driver who does not know a line gets another driver as pilot, and asks for one if he has none.
    keywords: { cs: ['13 měsíců', 'poznání', 'pilot'], en: ['thirteen months', 'route learning'] }

  - id: uniform-and-badges
    articles: [38, 39]
    title: { cs: 'Stejnokroj a služební označení', en: 'Uniform and badges' }
    text:
      cs: |-
        Slouží se ve stejnokroji nebo pracovním oděvu, jinak s červenou páskou na levém rukávu. Kdo není způsobilý k samostatné službě, má žlutou. Výpravčí, který vypravuje vlaky, nosí červenou čepici, vedoucí vlakové čety na čepici světle modrou pásku a vedoucí posunu červenou. Varovným štítkem se míní i jiná upamatovávací pomůcka podle ZDD.
      en: |-
        Duty is done in uniform or work clothes, or else with a red band on the left sleeve. Whoever may not work alone wears a yellow one. The dispatcher who starts trains wears a red cap, the head of the train crew a light blue cap band, and the shunt leader a red one. A warning label also means any other reminder under the local rules.
    keywords:
      { cs: ['červená čepice', 'páska', 'varovný štítek'], en: ['red cap', 'armband', 'warning label'] }

  - id: giving-instructions
    articles: [41, 42]
    title: { cs: 'Pokyny v dopravní službě', en: 'Instructions on traffic duty' }
    text:
      cs: |-
        Pokyn je stručný a jasný; za obsah odpovídá, kdo jej dal, za provedení příjemce. Proti pokynu odporujícímu předpisům se vznese námitka a vyžádá písemný rozkaz; zjevně nebezpečný se nesplní. „Osobně“ znamená tváří v tvář, „přímo“ bez prostředníka. Pokyn daný telefonem či rádiem se opakuje a rozkaz se nespojuje s jiným sdělením. Začatý úkon se přeruší jen pro nebezpečí. Za stanici odpovídá přednosta, dopravní službu řídí výpravčí.
      en: |-
        An instruction is brief and clear; its giver answers for it, and its receiver for carrying it out. One that is against the rules is objected to, and a written order asked for; a plainly dangerous one is not obeyed. "In person" means face to face, "directly" with no go-between. An instruction by telephone or radio is read back, and an order is not joined to other messages. A task once begun is interrupted only for danger. The stationmaster answers for the station; the dispatcher directs the traffic.
    keywords:
      {
        cs: ['opakování pokynu', 'nebezpečný rozkaz', 'osobně a přímo'],
        en: ['read-back', 'unsafe order', 'in person and directly'],
      }

  - id: keeping-records
    articles: [43, 44]
    title: { cs: 'Dopravní dokumentace', en: 'Traffic records' }
    text:
      cs: |-
        Mluví se i píše česky, čitelně, modře nebo černě; kontrola červeně. Nahrávka nahrazuje jen telefonní zápisník. Místní zkratky nesmějí do písemných rozkazů. Dokumentace se uchovává rok, nahrávky aspoň 12 hodin.
      en: |-
        Talk and records are in Czech, legible, in blue or black; inspectors write in red. A recording replaces only the telephone book. Local abbreviations may not be used in written orders. Records are kept for a year, and recordings for at least 12 hours.
    keywords:
      {
        cs: ['jazyk', 'barva pera', 'zkratky', 'jak dlouho se uchovává'],
        en: ['language', 'ink colour', 'retention'],
      }

  - id: handing-over-duty
    articles: [51, 52, 53, 54]
    title: { cs: 'Odevzdávka služby', en: 'Handing over duty' }
    text:
      cs: |-
        Kdo nemůže nastoupit, oznámí to včas; je-li to nutné, slouží se i mimo rozvrh. Výpravčí, výhybkáři, strážníci oddílů a závoráři odevzdávají vždy písemně, a lze-li, i osobně a ústně. Pak se nesmí odejít před převzetím a platí jen odevzdávka s oběma podpisy. Obsahuje vše podstatné a nástupce si údaje ověří. Odevzdává se jen oprávněnému a tak, aby to nenarušilo dopravu.
      en: |-
        Whoever cannot come on duty says so in time; at need, staff work beyond the roster. Dispatchers, switchmen, block and crossing keepers always hand over in writing, and where possible in person and orally too. Then nobody leaves before being relieved, and the handover is valid only with both signatures. It holds all that matters, and the successor checks it. Duty goes only to someone entitled, and so as not to disturb traffic.
    keywords:
      cs: ['předání směny', 'střídání', 'co se píše do odevzdávky', 'pozdní nástup do směny']
      en: ['shift handover', 'relief', 'late for a shift']

  - id: leaving-the-workplace
    articles: [58]
    title: { cs: 'Opuštění pracoviště', en: 'Leaving the workplace' }
    text:
      cs: |-
        Mimo naléhavý zásah jen se svolením nadřízeného; prázdná místnost se zamkne. Strojvedoucí a vedoucí obsluhy vlaku potřebují ve stanici souhlas výpravčího, ostatní četa svého vedoucího.
      en: |-
        Except to act in an emergency, only by a superior's leave; an empty room is locked. In a station the driver and the head of the train staff need the dispatcher's consent, and the rest of the crew their head's.

  - id: public-access
    articles: [59, 60]
    title: { cs: 'Vstup cizích osob a přístup k nástupištím', en: 'Outsiders, and access to platforms' }
    text:
      cs: |-
        Do služebních místností a kolejiště smí jen ten, kdo tam má práci nebo povolení. Veřejné jsou přejezdy, nástupiště a cesty k nim a volné plochy aspoň 2,5 m od osy krajní koleje. Kde se k nástupištím chodí přes koleje, upozorňují cestující tabulky a rozhlas.
      en: |-
        Only those with business or a permit there may enter offices and the tracks. Crossings, platforms and their approaches, and open ground at least 2.5 m from the outer track's centre are public. Where platforms are reached over the tracks, signs and announcements warn passengers.
    keywords:
      {
        cs: ['dopravní kancelář', '2,5 m', 'přechod přes koleje'],
        en: ['office', 'trespass', 'crossing the tracks'],
      }
