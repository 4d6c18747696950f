/** Our own words under D2's numbers, with the kinds of damage that a scanned copy has. */
export const DAMAGED_COPY = `# Zkušební předpis

Obsah ..... 3

### 238.

**Žádost** o souhlas šíří žluťoučký <b>kůň</b>.

**239.**

Věta přerušená koncem

57

stránky pokračuje a rozdě-
lené slovo také.

1. první bod výčtu;
2. druhý bod výčtu.

## a) Nadpis dalšího oddílu

#### **24O.**

Číslo tohoto článku má místo nuly písmeno.

**241.**

Výpravčí nekrmí velblouda <script>alert(1)</script>:

- a) ráno,
- b) večer.

**842.**

Tento článek má špatně přečtené číslo.

### 243.

**Celý článek je tučně !**

**244.**

Sedmý článek.

**250.-251.** Neobsazeno.

Zbloudilý odstavec.

**252.**

Poslední článek.

## PŘÍLOHY

**1.**

Bod přílohy.
`;
