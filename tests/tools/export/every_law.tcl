# every_law
# Written by bracewall, in N, mm and rad. Run it as: OpenSees THIS_FILE
# It ends with status 0 at its last target, and 3 if OpenSees cannot solve a step.
# To change a setting, edit it here or set it in a script that then sources this one.
foreach {name value} [list \
    output [file rootname [info script]].opensees.csv \
    linear_system UmfPack \
    numbering RCM \
    convergence {EnergyIncr 1e-16} \
    fall_back 1] {
  if {![info exists $name]} {set $name $value}
}
wipe

model basic -ndm 2 -ndf 2
node 7 2000 1400
node 13 0 0
fix 13 1 1
node 14 4000 3000
node 15 4000 0
fix 15 1 1
model basic -ndm 2 -ndf 3
node 1 0 0
fix 1 1 1 1
node 2 0 0
fix 2 1 1 0
node 3 0 3000
node 4 4000 3000
node 5 4500 3000
node 6 4000 0
fix 6 1 1 0
node 8 0 3000
fix 8 1 1 1
node 9 8000 3000
fix 9 1 1 1
node 10 8000 3000
fix 10 0 0 1
node 11 8000 0
fix 11 1 1 1
node 12 8000 0
fix 12 0 0 1
equalDOF 4 14 1 2
rigidLink beam 4 5

geomTransf Linear 1
geomTransf PDelta 2
# ties
uniaxialMaterial Steel01 1 300 200000 0.02
element truss 1 13 7 200 1
element truss 2 7 14 200 1
element truss 3 15 7 200 1
# strut
uniaxialMaterial Concrete01 2 -30 -0.002 -6 -0.02
element truss 4 6 3 2000 2
# rods
uniaxialMaterial Elastic 3 200000
element truss 5 5 10 100 3
element truss 6 4 12 100 3
# anchors
element truss 7 6 12 50 3
element truss 8 9 12 50 3
# hinge
uniaxialMaterial ElasticPP 4 1 0.00015
uniaxialMaterial ElasticPP 5 1 0.00215
uniaxialMaterial Elastic 6 1
uniaxialMaterial Parallel 7 4 5 6 -factors 170000000000 29000000000 1000000000
element zeroLength 9 1 2 -mat 7 -dir 3
# bumper
uniaxialMaterial ENT 8 2000
element zeroLength 10 8 3 -mat 8 -dir 1 -orient 1 0 0 0 1 0
# crusher
uniaxialMaterial ElasticPPGap 9 3000 -20000 0 0 damage
element zeroLength 11 8 3 -mat 9 -dir 1 -orient -0.8660254037844387 0.49999999999999994 0 -0.49999999999999994 -0.8660254037844387 0
# column
element ModElasticBeam2d 12 2 3 2500000000 1 50000000000000 3.769230769230769 3.769230769230769 1.7692307692307694 2
# frame
element elasticBeamColumn 13 3 4 2500000000 1 25000000000000 1
element elasticBeamColumn 14 6 4 2500000000 1 25000000000000 1
# seat
uniaxialMaterial Elastic 10 1000000
frictionModel Coulomb 15 0.5
element flatSliderBearing 15 9 10 15 20000 -P 10 -Mz 10 -orient 0 1 0 -1 0 0
# roller
uniaxialMaterial ENT 11 10000
uniaxialMaterial Elastic 12 0
element zeroLength 16 11 12 -mat 11 12 -dir 1 2 -orient 1 0 0 0 1 0

proc use_algorithm {words limit} {
  if {$::algorithm_in_use eq $words} return
  test {*}$::convergence $limit
  algorithm {*}$words
  set ::algorithm_in_use $words
}

# `control` is LoadControl, or DisplacementControl with its node and direction.
proc try_step {control size words limit} {
  use_algorithm $words $limit
  if {$::integrator_in_use ne [list $control $size]} {
    integrator {*}$control $size
    if {$::integrator_in_use eq ""} {analysis Static}
    set ::integrator_in_use [list $control $size]
  }
  set failed [analyze 1]
  incr ::iterations [testIter]
  return [expr {$failed == 0}]
}

# Newton first, then slower and steadier algorithms, then quarters of the step, down to 1/64.
proc solve_step {control size cuts} {
  if {[try_step $control $size Newton 50]} {return 1}
  if {!$::fall_back} {return 0}
  foreach {words limit} {NewtonLineSearch 50 KrylovNewton 100 {ModifiedNewton -initial} 2000} {
    # Krylov's corrections can vanish far from equilibrium, so only a test on forces will do.
    if {$words eq "KrylovNewton" && [lindex $::convergence 0] ne "NormUnbalance"} continue
    if {[try_step $control $size $words $limit]} {return 1}
  }
  if {$cuts == 3} {return 0}
  foreach quarter {1 2 3 4} {
    if {![solve_step $control [expr {$size / 4.0}] [expr {$cuts + 1}]]} {return 0}
  }
  return 1
}

proc finish {status message} {
  close $::table
  puts "$message after $::iterations iterations"
  exit $status
}

proc follow {stage control legs} {
  set from 0.0
  set step 0
  foreach {target steps} $legs {
    set size [expr {($target - $from) / double($steps)}]
    for {set i 0} {$i < $steps} {incr i} {
      incr step
      if {$size != 0 && ![solve_step $control $size 0]} {
        finish 3 "Gave up in step $step of stage $stage"
      }
      puts $::table [join [list $stage $step [expr {[getLoadFactor $stage]}] {*}[monitors]] ,]
    }
    set from $target
  }
  loadConst -time 0
}

set algorithm_in_use ""
set integrator_in_use ""
set iterations 0
numberer $numbering
system $linear_system
set table [open $output wb]
fconfigure $table -buffering line
constraints Lagrange
puts $table "stage,step,load_factor,arm \133mm\135,base shear \133N\135,hinge \133N*mm\135,column moment \133N*mm\135,column shear \133N\135,axial force \133N\135,tie \1331\135,strut \133N\135,crusher \133N\135,friction \133N\135,roller \133N\135,seat slip \133mm\135,seat opening \133mm\135"

proc monitors {} {
  reactions
  set row {}
  lappend row [expr {[nodeDisp 5 2]}]
  lappend row [expr {[nodeReaction 1 1] + [nodeReaction 2 1] + [nodeReaction 13 1]}]
  lappend row [expr {[lindex [eleResponse 9 basicForce] 0]}]
  lappend row [expr {[lindex [eleResponse 12 localForce] 5]}]
  lappend row [expr {[lindex [eleResponse 12 localForce] 1]}]
  lappend row [expr {[lindex [eleResponse 14 localForce] 3]}]
  lappend row [expr {[lindex [eleResponse 2 deformation] 0] / 2561.2496949731394}]
  lappend row [expr {[lindex [eleResponse 4 axialForce] 0]}]
  lappend row [expr {[lindex [eleResponse 11 basicForce] 0]}]
  lappend row [expr {-[lindex [eleResponse 15 basicForce] 1]}]
  lappend row [expr {-[lindex [eleResponse 16 basicForce] 0]}]
  lappend row [expr {[nodeDisp 10 1] + -1 * [nodeDisp 9 1]}]
  lappend row [expr {[nodeDisp 10 2] + -1 * [nodeDisp 9 2]}]
  return $row
}

# stage 1
timeSeries Linear 1 -factor 1
pattern Plain 1 1 {
  load 3 0 -60000 1000000
  load 5 0 -60000 0
  load 10 0 -60000 0
}
follow 1 LoadControl {
  1 2
}

# stage 2
timeSeries Linear 2 -factor 1000
pattern Plain 2 2 {
  load 3 1000 0 0
  load 4 500 0 0
}
follow 2 {DisplacementControl 3 1} {
  24 12
  24 1
  -24 24
  0 12
}

finish 0 "Reached the target"
