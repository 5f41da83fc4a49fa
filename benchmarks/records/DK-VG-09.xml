<?xml version='1.0' encoding='utf-8'?>
<HighSchoolTimetableArchive>
<SolutionGroups>
<SolutionGroup Id="ilstq">
<MetaData>
<Contributor>ilstq</Contributor>
<Date />
<Description>Found by ilstq</Description>
</MetaData>
<Solution Reference="DK-VG-09">
<Events>
<Event Reference="E0">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E1">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E2">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E3">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E4">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E5">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E6">
<Duration>1</Duration>
<Time Reference="T12" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E7">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E8">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E9">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E10">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E11">
<Duration>1</Duration>
<Time Reference="T6" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E12">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E13">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E14">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E15">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E16">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E17">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E18">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E19">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E20">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E21">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E22">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E23">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E24">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E25">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E26">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E27">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E28">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E29">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E30">
<Duration>1</Duration>
<Time Reference="T23" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E31">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E32">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E33">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E34">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E35">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E36">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E37">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E38">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E39">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E40">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E41">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E42">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E43">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E44">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E45">
<Duration>1</Duration>
<Time Reference="T48" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E46">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E47">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E48">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E49">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E50">
<Duration>1</Duration>
<Time Reference="T48" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E51">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E52">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E53">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E54">
<Duration>1</Duration>
<Time Reference="T48" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E55">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E56">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E57">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E58">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E59">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E60">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E61">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E62">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E63">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E64">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E65">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E66">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E67">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E68">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E69">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E70">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E71">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E72">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E73">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E74">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E75">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E76">
<Duration>1</Duration>
<Time Reference="T23" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E77">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E78">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E79">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E80">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E81">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E82">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E83">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E84">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E85">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E86">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E87">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E88">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E89">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E90">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E91">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E92">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E93">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E94">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E95">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E96">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E97">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E98">
<Duration>1</Duration>
<Time Reference="T6" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E99">
<Duration>1</Duration>
<Time Reference="T41" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E100">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E101">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E102">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E103">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E104">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E105">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E106">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E107">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E108">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E109">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E110">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E111">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E112">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E113">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E114">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E115">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E116">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E117">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E118">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E119">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E120">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E121">
<Duration>1</Duration>
<Time Reference="T6" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E122">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E123">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E124">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E125">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E126">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E127">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E128">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E129">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E130">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E131">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E132">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E133">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E134">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E135">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E136">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E137">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E138">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E139">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E140">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E141">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E142">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E143">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E144">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E145">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E146">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E147">
<Duration>1</Duration>
<Time Reference="T12" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E148">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E149">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E150">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E151">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E152">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E153">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E154">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E155">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E156">
<Duration>1</Duration>
<Time Reference="T23" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E157">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E158">
<Duration>1</Duration>
<Time Reference="T24" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E159">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E160">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E161">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E162">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E163">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E164">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E165">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E166">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E167">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E168">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E169">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E170">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E171">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E172">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E173">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E174">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E175">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E176">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E177">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E178">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E179">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E180">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E181">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E182">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E183">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E184">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E185">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E186">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E187">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E188">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E189">
<Duration>1</Duration>
<Time Reference="T41" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E190">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E191">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E192">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E193">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E194">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E195">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E196">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E197">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E198">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E199">
<Duration>1</Duration>
<Time Reference="T24" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E200">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E201">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E202">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E203">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E204">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E205">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E206">
<Duration>1</Duration>
<Time Reference="T23" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E207">
<Duration>1</Duration>
<Time Reference="T48" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E208">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E209">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E210">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E211">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E212">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E213">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E214">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E215">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E216">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E217">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E218">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E219">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E220">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E221">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E222">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E223">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E224">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E225">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E226">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E227">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E228">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E234">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E235">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E236">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E237">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E238">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E239">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E240">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E241">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E242">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E243">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E244">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E245">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E246">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E247">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E248">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E249">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E250">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E251">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E252">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E253">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E254">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E255">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E256">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E257">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E258">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E259">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E260">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E261">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E262">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E263">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E264">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E265">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E266">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E267">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E268">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E269">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E270">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E271">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E272">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E273">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E274">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E275">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E276">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E277">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E278">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E279">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E280">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E281">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E282">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E283">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E284">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E285">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E286">
<Duration>1</Duration>
<Time Reference="T24" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E287">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E288">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E289">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E290">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E291">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E292">
<Duration>1</Duration>
<Time Reference="T23" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E293">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E294">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E295">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E296">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E297">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E298">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E299">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E300">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E301">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E302">
<Duration>1</Duration>
<Time Reference="T6" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E303">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E304">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E305">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E306">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E307">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E308">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E309">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E310">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E311">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E312">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E313">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E314">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E315">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E316">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E317">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E318">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E319">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E320">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E321">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E322">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E323">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E324">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E325">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E326">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E327">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E328">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E329">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E330">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E331">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E332">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E333">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E334">
<Duration>1</Duration>
<Time Reference="T12" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E335">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E336">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E337">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E338">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E339">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E340">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E341">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E342">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E343">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E344">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E345">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E346">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E347">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E348">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E349">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E350">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E351">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E352">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E353">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E354">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E355">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E356">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E357">
<Duration>1</Duration>
<Time Reference="T12" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E358">
<Duration>1</Duration>
<Time Reference="T24" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E359">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E360">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E361">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E362">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E363">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E364">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E365">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E366">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E367">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E368">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E369">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E370">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E371">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E372">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E373">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E374">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E375">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E376">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E377">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E378">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E379">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E380">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E381">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E382">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E383">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E384">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E385">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E386">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E387">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E388">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E389">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E390">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E391">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E392">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E393">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E394">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E395">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E396">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E397">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E398">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E399">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E400">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E401">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E402">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E403">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E404">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E405">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E406">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E407">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E408">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E409">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E410">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E411">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E412">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E413">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E414">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E415">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E416">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E417">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E418">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E419">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E420">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E421">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E422">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E423">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E424">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E425">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E426">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E427">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E428">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E429">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E430">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E431">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E432">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E433">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E434">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E435">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E436">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E437">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E438">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E439">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E440">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E441">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E442">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E443">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E444">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E445">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E446">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E447">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E448">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E449">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E450">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E451">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E452">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E453">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E454">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E455">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E456">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E457">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E458">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E459">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E460">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E461">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E462">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E463">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E464">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E465">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E466">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E467">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E468">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E469">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E470">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E471">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E472">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E473">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E474">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E475">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E476">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E477">
<Duration>1</Duration>
<Time Reference="T41" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E478">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E479">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E480">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E481">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E482">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E483">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E484">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E485">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E486">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E487">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E488">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E489">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E490">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E491">
<Duration>1</Duration>
<Time Reference="T23" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E492">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E493">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E494">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E495">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E496">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E497">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E498">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E499">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E500">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E501">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E502">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E503">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E504">
<Duration>1</Duration>
<Time Reference="T24" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E505">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E506">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E507">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E508">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E509">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E510">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E511">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E512">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E513">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E514">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E515">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E516">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E517">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E518">
<Duration>1</Duration>
<Time Reference="T6" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E519">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E520">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E521">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E522">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E523">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E524">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E525">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E526">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E527">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E528">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E529">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E530">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E531">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E532">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E533">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E534">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E535">
<Duration>1</Duration>
<Time Reference="T41" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E536">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E537">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E538">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E539">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E540">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E541">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E542">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E543">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E544">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E545">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E546">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E547">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E548">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E549">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E550">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E551">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E552">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E553">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E554">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E555">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E556">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E557">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E558">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E559">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E560">
<Duration>1</Duration>
<Time Reference="T24" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E561">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E562">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E563">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E564">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E565">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E566">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E567">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E568">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E569">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E570">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E571">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E572">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E573">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E574">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E575">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E576">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E577">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E578">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E579">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E580">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E581">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E582">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E583">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E584">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E585">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E586">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E587">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E588">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E589">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E590">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E591">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E592">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E593">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E594">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E595">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E596">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E597">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E598">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E599">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E600">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E606">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E607">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E608">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E609">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E610">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E611">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E612">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E613">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E614">
<Duration>1</Duration>
<Time Reference="T53" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E615">
<Duration>1</Duration>
<Time Reference="T41" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E616">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E617">
<Duration>1</Duration>
<Time Reference="T6" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E618">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E619">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E620">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E621">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E622">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E623">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E624">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E625">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E626">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E627">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E628">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E629">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E630">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E631">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E632">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E633">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E634">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E635">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E636">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E637">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E638">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E639">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E640">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E641">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E642">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E643">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E644">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E645">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E646">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E647">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E648">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E649">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E650">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E651">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E652">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E653">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E654">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E655">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E656">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E657">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E658">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E659">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E660">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E661">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E662">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E663">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E664">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E665">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E666">
<Duration>1</Duration>
<Time Reference="T17" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E667">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E668">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E669">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E670">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E671">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E672">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E673">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E674">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E675">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E676">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E677">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E678">
<Duration>1</Duration>
<Time Reference="T24" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E679">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E680">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E681">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E682">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E683">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E684">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E685">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E686">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E687">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E688">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E689">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E690">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E691">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E692">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E693">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E694">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E695">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E696">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E697">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E698">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E699">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E700">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E701">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E702">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E703">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E704">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E705">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E706">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E707">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E708">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E709">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E710">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E711">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E712">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E713">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E714">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E715">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E716">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E717">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E718">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E719">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E720">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E721">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E722">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E723">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E724">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E725">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E726">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E727">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E728">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E729">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E730">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E731">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E732">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E733">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E734">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E735">
<Duration>1</Duration>
<Time Reference="T48" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E736">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E737">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E738">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E739">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E740">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E741">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E742">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E743">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R18">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E744">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R11">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E745">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E746">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E747">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E748">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E749">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E750">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E751">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E752">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E753">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E754">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E755">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E756">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E757">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E758">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E759">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E760">
<Duration>1</Duration>
<Time Reference="T12" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E761">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E762">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E763">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E764">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E765">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E766">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E767">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E768">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E769">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E770">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E771">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E772">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R44">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E773">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E774">
<Duration>1</Duration>
<Time Reference="T59" />
<Resources>
<Resource Reference="R20">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E775">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E776">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E777">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E778">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E779">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E780">
<Duration>1</Duration>
<Time Reference="T12" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E781">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R24">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E782">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E783">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E784">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E785">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E786">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E787">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E788">
<Duration>1</Duration>
<Time Reference="T30" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E789">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E790">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E791">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E792">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E793">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R23">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E794">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E795">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E796">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E797">
<Duration>1</Duration>
<Time Reference="T54" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E798">
<Duration>1</Duration>
<Time Reference="T42" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E799">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E800">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E801">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E802">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E803">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E804">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E805">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E806">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E807">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E808">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E809">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E810">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E811">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E812">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E813">
<Duration>1</Duration>
<Time Reference="T18" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E814">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E815">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E816">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E817">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E818">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E819">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E820">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E821">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E822">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E823">
<Duration>1</Duration>
<Time Reference="T7" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E824">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R38">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E825">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E826">
<Duration>1</Duration>
<Time Reference="T35" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E827">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E828">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E829">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E830">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E831">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R21">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E832">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E833">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E834">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E835">
<Duration>1</Duration>
<Time Reference="T41" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E836">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E837">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E838">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E839">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E840">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E841">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R1">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E842">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R33">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E843">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E844">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E845">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E846">
<Duration>1</Duration>
<Time Reference="T23" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E847">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R6">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E848">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E849">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E850">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E851">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E852">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R40">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E853">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E854">
<Duration>1</Duration>
<Time Reference="T47" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E855">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E856">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E857">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E858">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R19">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E859">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E860">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E861">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E862">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E863">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E864">
<Duration>1</Duration>
<Time Reference="T4" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E865">
<Duration>1</Duration>
<Time Reference="T56" />
<Resources>
<Resource Reference="R13">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E866">
<Duration>1</Duration>
<Time Reference="T38" />
<Resources>
<Resource Reference="R12">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E867">
<Duration>1</Duration>
<Time Reference="T15" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E868">
<Duration>1</Duration>
<Time Reference="T50" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E869">
<Duration>1</Duration>
<Time Reference="T28" />
<Resources>
<Resource Reference="R3">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E870">
<Duration>1</Duration>
<Time Reference="T3" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E871">
<Duration>1</Duration>
<Time Reference="T55" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E872">
<Duration>1</Duration>
<Time Reference="T51" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E873">
<Duration>1</Duration>
<Time Reference="T8" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E874">
<Duration>1</Duration>
<Time Reference="T16" />
<Resources>
<Resource Reference="R46">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E875">
<Duration>1</Duration>
<Time Reference="T34" />
<Resources>
<Resource Reference="R30">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E876">
<Duration>1</Duration>
<Time Reference="T21" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E877">
<Duration>1</Duration>
<Time Reference="T37" />
<Resources>
<Resource Reference="R25">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E878">
<Duration>1</Duration>
<Time Reference="T45" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E879">
<Duration>1</Duration>
<Time Reference="T9" />
<Resources>
<Resource Reference="R35">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E880">
<Duration>1</Duration>
<Time Reference="T36" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E881">
<Duration>1</Duration>
<Time Reference="T48" />
<Resources>
<Resource Reference="R50">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E882">
<Duration>1</Duration>
<Time Reference="T22" />
<Resources>
<Resource Reference="R41">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E883">
<Duration>1</Duration>
<Time Reference="T20" />
<Resources>
<Resource Reference="R45">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E884">
<Duration>1</Duration>
<Time Reference="T43" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E885">
<Duration>1</Duration>
<Time Reference="T13" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E886">
<Duration>1</Duration>
<Time Reference="T27" />
<Resources>
<Resource Reference="R2">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E887">
<Duration>1</Duration>
<Time Reference="T49" />
<Resources>
<Resource Reference="R39">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E888">
<Duration>1</Duration>
<Time Reference="T1" />
<Resources>
<Resource Reference="R31">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E889">
<Duration>1</Duration>
<Time Reference="T32" />
<Resources>
<Resource Reference="R32">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E890">
<Duration>1</Duration>
<Time Reference="T58" />
<Resources>
<Resource Reference="R34">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E891">
<Duration>1</Duration>
<Time Reference="T2" />
<Resources>
<Resource Reference="R9">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E892">
<Duration>1</Duration>
<Time Reference="T26" />
<Resources>
<Resource Reference="R36">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E893">
<Duration>1</Duration>
<Time Reference="T10" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E894">
<Duration>1</Duration>
<Time Reference="T12" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E895">
<Duration>1</Duration>
<Time Reference="T44" />
<Resources>
<Resource Reference="R37">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E896">
<Duration>1</Duration>
<Time Reference="T39" />
<Resources>
<Resource Reference="R43">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E897">
<Duration>1</Duration>
<Time Reference="T33" />
<Resources>
<Resource Reference="R28">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E898">
<Duration>1</Duration>
<Time Reference="T19" />
<Resources>
<Resource Reference="R17">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E899">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R7">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E900">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E901">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R42">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E902">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E903">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E904">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E905">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E906">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R22">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E907">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R49">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E908">
<Duration>1</Duration>
<Time Reference="T46" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E909">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R29">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E910">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R4">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E911">
<Duration>1</Duration>
<Time Reference="T11" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E912">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R16">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E913">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E914">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E915">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R5">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E916">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R27">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E917">
<Duration>1</Duration>
<Time Reference="T11" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E918">
<Duration>1</Duration>
<Time Reference="T0" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E919">
<Duration>1</Duration>
<Time Reference="T25" />
<Resources>
<Resource Reference="R8">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E920">
<Duration>1</Duration>
<Time Reference="T14" />
<Resources>
<Resource Reference="R47">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E921">
<Duration>1</Duration>
<Time Reference="T52" />
<Resources>
<Resource Reference="R48">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E922">
<Duration>1</Duration>
<Time Reference="T11" />
<Resources>
<Resource Reference="R51">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E923">
<Duration>1</Duration>
<Time Reference="T31" />
<Resources>
<Resource Reference="R26">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E924">
<Duration>1</Duration>
<Time Reference="T57" />
<Resources>
<Resource Reference="R14">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E925">
<Duration>1</Duration>
<Time Reference="T5" />
<Resources>
<Resource Reference="R0">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E926">
<Duration>1</Duration>
<Time Reference="T29" />
<Resources>
<Resource Reference="R10">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
<Event Reference="E927">
<Duration>1</Duration>
<Time Reference="T40" />
<Resources>
<Resource Reference="R15">
<Role>RoleRoom</Role>
</Resource>
</Resources>
</Event>
</Events>
</Solution>
</SolutionGroup>
</SolutionGroups>
</HighSchoolTimetableArchive>