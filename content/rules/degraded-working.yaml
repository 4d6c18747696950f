kind: rules
version: 1
cards:
  - id: telephone-working-not-introduced
    articles: [300, 310, 368, 402, 403, 408]
    title:
      cs: 'Přechod na telefonické dorozumívání'
      en: 'Changing to telephone working'
    text:
      cs: 'Když traťové zařízení selže, když má vlak jet proti souhlasu nebo po nesprávné koleji, zajišťuje jízdy telefon. Zavede jej stanice, ve které je uložena povolenka. První vlak smí odjet až po telefonické odhlášce za posledním, který jel ještě podle zařízení.'
      en: 'When the block equipment fails, or a train is to run against the consent or on the wrong line, the telephone secures the trains. The station that keeps the permit introduces it. The first train may leave only after a telephone clearance for the last one that ran by the equipment.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven na trať, kterou nezajišťuje zařízení ani telefon.'
        en: 'A train was sent onto a line that neither the equipment nor the telephone secures.'
      required:
        cs: 'Nejdřív zavést telefonické dorozumívání.'
        en: 'Introduce telephone working first.'

  - id: telephone-working-form
    articles: [406]
    title:
      cs: 'Znění podle druhu koleje'
      en: 'The wording depends on the track'
    text:
      cs: 'Na koleji pojížděné oběma směry se „zavádí telefonické dorozumívání“ a vlaky se nabízejí. Na koleji pojížděné jedním směrem se jen nařídí „dávejte telefonické odhlášky“. Omezit odhlášky na jeden směr lze, jen když ve druhém zařízení funguje.'
      en: 'On a track worked both ways telephone working is introduced, and trains are offered. On a track worked one way only telephone clearances are ordered. The clearances may be limited to one direction only if the equipment still works in the other.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Použité znění neodpovídá tomu, jak se po koleji jezdí.'
        en: 'The wording used does not fit the way that the track is worked.'
      required:
        cs: 'Zvolit znění pro obousměrně, nebo jednosměrně pojížděnou kolej.'
        en: 'Choose the wording for a two-way or for a one-way track.'

  - id: not-the-leading-station
    articles: [322, 402, 914]
    title:
      cs: 'Stanice přednostního směru'
      en: 'The station that speaks for a line'
    text:
      cs: 'Za traťovou kolej mluví stanice, ve které je uložena její povolenka: na jednokolejné trati ta, která vypravuje vlaky ke konci trati, na dvoukolejné ta, pro kterou je kolej správná. Ona zavádí a ruší telefonické dorozumívání i výluku.'
      en: 'A line track is spoken for by the station that keeps its permit: on a single line the one that sends trains towards the end of the line, on a double line the one for which it is the right track. That station introduces and ends telephone working, and closures.'
    breach:
      severity: error
      done:
        cs: 'Hlášení dala stanice, které nepřísluší.'
        en: 'The notice came from the station that is not to give it.'
      required:
        cs: 'Přenechat je stanici přednostního směru.'
        en: 'Leave it to the station that keeps the permit.'

  - id: block-restored-too-soon
    articles: [404, 427]
    title:
      cs: 'Návrat k traťovému zařízení'
      en: 'Going back to the block equipment'
    text:
      cs: 'Podle zařízení se smí znovu jezdit až po hlášení udržujícího zaměstnance, že je v pořádku. Na volnou trať se nečeká jen na automatickém bloku, a jen u vlaku, který jede ve směru souhlasu.'
      en: 'Trains may run by the equipment again only after the maintainer has reported it in order. Only on automatic block is there no need to wait for a free line, and only for a train that runs in the direction of the consent.'
    breach:
      severity: danger
      done:
        cs: 'Jízda podle zařízení byla obnovena před opravou, nebo s vlakem, o kterém zařízení neví.'
        en: 'The equipment was restored before the repair, or with a train that it does not know of.'
      required:
        cs: 'Vyčkat zprávy udržujícího zaměstnance a uvolnění trati.'
        en: "Wait for the maintainer's word and for the line to be free."

  - id: sent-without-permit
    articles: [318, 319, 327, 328]
    title:
      cs: 'Povolenka'
      en: 'The permit'
    text:
      cs: 'Když se stanice nemohou dorozumět vůbec, vypravuje vlaky jen ta, která má povolenku, a až dojedou vlaky, které jí byly poslány. Povolenku nezdržuje: pošle ji posledním vlakem svého směru nebo poslem, a kde ji má strojvedoucí odevzdat, napíše do rozkazu.'
      en: 'When two stations cannot reach each other at all, only the one with the permit sends trains, and only once those sent towards it have arrived. It does not keep the permit idle: it sends it with the last train of its direction or by messenger, and writes in the order where the driver is to hand it in.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven bez povolenky, nebo proti vlaku, který je ještě na trati.'
        en: 'A train was sent without the permit, or against a train that is still on the line.'
      required:
        cs: 'Vyčkat povolenky a všech vlaků poslaných před ní.'
        en: 'Wait for the permit, and for all the trains sent ahead of it.'

  - id: on-sight-spacing
    articles: [329, 330, 333]
    title:
      cs: 'Deset minut mezi vlaky'
      en: 'Ten minutes between trains'
    text:
      cs: 'Za nemožného dorozumění jede každý vlak podle rozhledových poměrů až do zastavení v sousední stanici, s rozkazem Op, část B, a přes přejezdy se závorářem i s částí A. Za předchozím vlakem smí odjet nejdříve po deseti minutách.'
      en: 'With no communication every train runs on sight until it stops in the next station, with order Op, part B, and over manned crossings part A too. It may leave ten minutes after the train before at the earliest.'
    breach:
      severity: danger
      done:
        cs: 'Vlak odjel dříve než deset minut po předchozím.'
        en: 'The train left less than ten minutes after the one before.'
      required:
        cs: 'Vyčkat deseti minut.'
        en: 'Wait for the ten minutes.'

  - id: on-sight-ended-early
    articles: [318, 344]
    title:
      cs: 'Konec jízdy podle rozhledových poměrů'
      en: 'The end of running on sight'
    text:
      cs: 'Po obnovení spojení se nejdřív dá odhláška za posledním vlakem. Jízdu podle rozhledových poměrů výpravčí zruší, až je celý úsek volný. Začátek i konec se zapisují červeně.'
      en: 'Once the telephone works again, the last train is cleared first. The dispatchers end running on sight only when the whole line is free. Its beginning and its end are entered in red.'
    breach:
      severity: danger
      done:
        cs: 'Jízda podle rozhledových poměrů byla zrušena před odhláškou za posledním vlakem.'
        en: 'Running on sight was ended before the last train had been cleared.'
      required:
        cs: 'Vyčkat odhlášky a jejího potvrzení.'
        en: 'Wait for the clearance and its acknowledgement.'

  - id: particulars-left-out
    articles: [226, 245, 246, 247, 278]
    title:
      cs: 'Postrk, nesprávná kolej a návrat z trati'
      en: 'A banker, the wrong line, a return from the line'
    text:
      cs: 'Nabídka, přijetí i předvídaný odjezd musí říct, čím je jízda zvláštní: že jede nezavěšený postrk a kam, že vlak pojede po nesprávné koleji, nebo že se z trati vrátí.'
      en: 'An offer, an acceptance and an announcement have to say what is unusual about the run: that an uncoupled banker goes with it and how far, that it takes the wrong line, or that it comes back from the line.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'V hlášení chyběl údaj o postrku, nesprávné koleji nebo návratu.'
        en: 'The message left out the banker, the wrong line or the return.'
      required:
        cs: 'Použít znění pro tento druh jízdy.'
        en: 'Use the wording for this kind of run.'

  - id: clearance-without-banker
    articles: [260, 278]
    title:
      cs: 'Odhláška za vlakem s postrkem'
      en: 'Clearing a banked train'
    text:
      cs: 'Nezavěšený postrk může zůstat na trati, i když vlak dojel. Odhláška i její potvrzení proto platí jen se slovy „s nezavěšeným postrkem“. Na poloautomatickém bloku se dává telefonicky, a teprve po ní se obslouží zařízení.'
      en: 'An uncoupled banker can be left on the line though its train has arrived. The clearance and its acknowledgement therefore count only with the words “s nezavěšeným postrkem”. On semi-automatic block it is given by telephone, and the equipment is worked only after it.'
    breach:
      severity: danger
      done:
        cs: 'Vlak s nezavěšeným postrkem byl odhlášen bez zmínky o postrku.'
        en: 'A banked train was cleared with no word of its banker.'
      required:
        cs: 'Dát telefonickou odhlášku s dovětkem o postrku.'
        en: 'Give a telephone clearance that names the banker.'

  - id: clearance-before-banker-back
    articles: [261, 280, 291, 308]
    title:
      cs: 'Odhlášky až po návratu postrku'
      en: 'Clearances only once the banker is back'
    text:
      cs: 'Za vlakem, jehož postrk se vrací z trati, se návěstidla stavějí na Stůj, ale odhlášky se nedávají, dokud výpravčí neohlásí, že se postrk vrátil.'
      en: 'Behind a train whose banker comes back from the line the signals go to stop, but no clearance is given until the dispatcher has reported the banker back.'
    breach:
      severity: danger
      done:
        cs: 'Odhláška byla dána, dokud byl postrk na trati.'
        en: 'A clearance was given while the banker was out.'
      required:
        cs: 'Vyčkat hlášení o návratu postrku.'
        en: 'Wait for the report that the banker is back.'

  - id: banker-without-key
    articles: [279, 280, 281, 290, 291, 307, 308]
    title:
      cs: 'Traťový klíč pro postrk'
      en: "The banker's key"
    text:
      cs: 'Na trati s traťovým zařízením dostane postrk, který se má vrátit, před odjezdem traťový klíč. Dokud klíč není zpět v přístroji, nejde změnit souhlas ani postavit odjezd dalšímu vlaku. Nejde-li klíč vyjmout, dostane postrk rozkaz V; na poloautomatickém bloku se to ohlásí v předvídaném odjezdu, jinde se zavede telefonické dorozumívání.'
      en: 'On a line with block equipment a banker that is to come back is given the key before it leaves. Until the key is back in its instrument, the consent cannot be changed nor another train be let out. If the key is stuck, the banker gets order V; on semi-automatic block the announcement says so, and elsewhere telephone working is introduced.'
    breach:
      severity: danger
      done:
        cs: 'Vlak odjíždí s postrkem, který nedostal traťový klíč.'
        en: 'The train is leaving with a banker that has not been given the key.'
      required:
        cs: 'Vyjmout klíč a předat jej strojvedoucímu postrku.'
        en: "Take the key out and hand it to the banker's driver."
